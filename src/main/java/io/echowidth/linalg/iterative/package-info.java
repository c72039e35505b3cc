/**
 * An iterative solver for matrices with a sparse near part and a fast far product.
 *
 * <p>It minimises the residual over all the directions that it has tried, as GMRES does, but keeps
 * each direction z with its orthonormalised product A·z, as GCR does (Eisenstat, Elman and Schultz,
 * 1983). So the right-hand sides of a block share their directions, and later ones start from them.
 * The preconditioner is a symmetric Gauss–Seidel sweep over overlapping windows, which takes the
 * far part along: the forward–backward method (Holliday and others, 1996) as a multiplicative
 * Schwarz one.
 */
@NullMarked
package io.echowidth.linalg.iterative;

import org.jspecify.annotations.NullMarked;
