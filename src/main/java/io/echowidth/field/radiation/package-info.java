/**
 * The fields of known currents, from the mixed-potential representation.
 *
 * <p>With A = ∫ J G and Φ = ∫ (div J) G, E = −jkμA + ∇Φ/(jkε) and H = ∇ × A; M gives the dual. The
 * far field replaces G by its asymptotic form, which leaves a sum of exp(jkρ·o·r′) for the
 * direction o, and the scattering width is (4/k) times the mean of |F|². Summed directly, P points
 * or directions and Q quadrature nodes take O(P Q) time. Where that is long, the multipole method
 * takes nearly O(P + Q) instead.
 */
@NullMarked
package io.echowidth.field.radiation;

import org.jspecify.annotations.NullMarked;
