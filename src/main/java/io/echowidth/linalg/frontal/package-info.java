/**
 * A multifrontal factorisation of a complex symmetric sum of small dense cells, in the order of a
 * nested dissection (George, 1973; Duff and Reid, 1983). For N unknowns in the plane it takes
 * O(N^1.5) time and O(N log N) memory.
 */
@NullMarked
package io.echowidth.linalg.frontal;

import org.jspecify.annotations.NullMarked;
