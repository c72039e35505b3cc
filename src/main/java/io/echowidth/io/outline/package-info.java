/** Reads outlines from point lists, Gmsh meshes and DXF drawings. */
@NullMarked
package io.echowidth.io.outline;

import org.jspecify.annotations.NullMarked;
