/**
 * Finite elements of high degree in a graded region, condensed onto the currents of its borders.
 *
 * <p>The unknowns are Ez and η0·Hz. With β = kz and κ² = k²εμ − β², the form is the integral of
 * jk(ε·Ez·v + μ·Hz·w) − jk(ε·∇Ez·∇v + μ·∇Hz·∇w)/κ² + jβ(∇v × ∇Hz + ∇Ez × ∇w)/κ².
 *
 * <p>The region stands in the boundary equations just as a uniform one does: as the field that the
 * currents radiate. Beyond its borders lies a matched resistive load in place of more medium, which
 * true currents leave without a field. That load damps every mode, so the condensed operator has no
 * poles, unlike a Dirichlet-to-Neumann map. docs/graded.md has the equations.
 */
@NullMarked
package io.echowidth.volume;

import org.jspecify.annotations.NullMarked;
