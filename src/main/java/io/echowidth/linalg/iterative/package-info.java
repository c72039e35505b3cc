/**
 * An iterative solver for matrices with a sparse near part and a fast far product.
 *
 * <p>It minimises the residual over all the directions that it has tried, as GMRES does, but keeps
 * each direction z with its orthonormalised product A·z, as GCR does (Eisenstat, Elman and Schultz,
 * 1983). So the right-hand sides of a block share their directions, and later ones start from them.
 * The preconditioner is restricted additive Schwarz (Cai and Sarkis, 1999): each patch takes its
 * own rows of the inverse of the matrix on itself and its neighbours.
 */
@NullMarked
package io.echowidth.linalg.iterative;

import org.jspecify.annotations.NullMarked;
