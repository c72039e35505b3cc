/**
 * A wideband multilevel fast multipole method for G = H0⁽²⁾(kR)/4j, with any complex k.
 *
 * <p>A source at r from the centre of a disc has the pattern exp(jk·u·r) in the direction u at the
 * angle θ, whose Fourier coefficients are its harmonics a(n) = jⁿ·Jn(k|r|)·exp(−jnφ). A disc keeps
 * those with |n| up to a little over kρ, for its radius ρ. Moving the centre multiplies the pattern
 * by an exponential, and by Graf's theorem the field in a distant disc has the pattern times Σ
 * (−j)ˡ·Hl(kD)·exp(jl(θ − φ))/4j. So each step is a convolution of harmonics.
 *
 * <p>Large discs convolve by Fourier transforms, which is Rokhlin's diagonal form (1990). That
 * loses its digits once Hl grows, so small discs convolve term by term, with harmonic n divided by
 * (|k|ρ)^|n| to keep it in range (Crutchfield and others, 2006). A product over N points on curves
 * takes O(N log² N), and O(N) at low frequency.
 */
@NullMarked
package io.echowidth.green.multipole;

import org.jspecify.annotations.NullMarked;
