package io.echowidth.result;

import io.echowidth.problem.Complex;

/**
 * One propagating diffraction order of a periodic body.
 *
 * @param transmitted whether it leaves below, and not above
 * @param number m, where kx = kx0 + 2πm/period
 * @param phi the direction in which it travels, in degrees
 * @param tm its Ez at the origin, over sin θ
 * @param te the same of η0·Hz
 * @param efficiency its share of the incident power
 */
public record Order(
    boolean transmitted, int number, double phi, Complex tm, Complex te, double efficiency) {}
