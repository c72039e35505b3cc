package io.echowidth.result;

import io.echowidth.problem.Complex;
import java.util.OptionalDouble;

/**
 * The scattered field far away in one direction.
 *
 * @param phi the direction, in degrees
 * @param tm the pattern F of Ez
 * @param te the pattern F of η0·Hz
 * @param echoWidth in metres; present for a plane wave
 */
public record FarField(double phi, Complex tm, Complex te, OptionalDouble echoWidth) {}
