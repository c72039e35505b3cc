/**
 * All that lies beyond the cell of a problem with strata or a period, as one operator on the
 * currents of the cell's walls.
 *
 * <p>It is tied to them as a graded region is. With the value φ and the flux λ that the currents
 * give an axial field u, and a load Y, the flux into the exterior is a = −g − Y·u, where g = λ −
 * Y·φ. The walls' equations gain −∮ (g′·u + Y·φ·φ′ − (λ·φ′ + λ′·φ)/2).
 *
 * <p>For a period, u on the two sides differs by the Bloch phase, and above and below it is a
 * Rayleigh series, each of whose terms is exact in the strata. Nothing divides by a wavenumber
 * along y, so Wood anomalies are ordinary. Without a period, u is a finite-element field on a
 * tensor grid that ends in perfectly matched discrete layers (Guddati and Lim, 2006).
 * docs/periodic.md and docs/strata.md have more.
 */
@NullMarked
package io.echowidth.exterior;

import org.jspecify.annotations.NullMarked;
