/** Reduces a problem's shapes to vertices, curved edges and the faces on each side of an edge. */
@NullMarked
package io.echowidth.geometry;

import org.jspecify.annotations.NullMarked;
