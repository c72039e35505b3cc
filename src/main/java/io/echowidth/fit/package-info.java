/**
 * Adaptive rational interpolation of vectors over a list of frequencies. It knows no physics.
 *
 * <p>A fit is r(x) = Σ wᵢ fᵢ/(x − xᵢ) / Σ wᵢ/(x − xᵢ) over m of the n samples, chosen greedily by
 * the AAA algorithm. All K components share the weights, which minimise the linearised residual at
 * the other samples. One choice of weights costs O(K (n − m) m²).
 */
@NullMarked
package io.echowidth.fit;

import org.jspecify.annotations.NullMarked;
