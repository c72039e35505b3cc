/** Panels, the media beside them and the rules that integrate over them. */
@NullMarked
package io.echowidth.mesh;

import org.jspecify.annotations.NullMarked;
