/**
 * The Galerkin matrix, its right-hand sides and the absorbed power.
 *
 * <p>With G = H0⁽²⁾(kρ·R)/4j in each region, a test function f and a basis function g of one kind
 * meet through jkμ·∬ f·g G + ∬ (∇·f)(∇'·g) G/(jkε), and of unlike kinds through ±∬ f·(∇G × g).
 * Derivatives sit on the functions, so every integral is weakly singular. Interfaces sum these over
 * their two regions (PMCHWT), in which the identity terms cancel; sheets and impedances add local
 * terms.
 *
 * <p>The primitive is one pair of panels. Distant pairs take a product of Gauss rules, and near
 * ones rules graded towards the nearest point; on a panel itself the logarithm is subtracted and
 * integrated analytically. A pair of degree p costs O(p²) values of G and O(p³) multiplications,
 * the dense fill O(N²), and a block what its own pairs cost. For an iteration only the pairs of
 * nearby patches are stored, and the multipole method multiplies by the rest.
 */
@NullMarked
package io.echowidth.boundary.assembly;

import org.jspecify.annotations.NullMarked;
