package io.echowidth.result;

import io.echowidth.problem.Complex;

/**
 * A dipole's far field r·exp(jkr)·E in volts, its own included. The direction is in degrees, with θ
 * from +z.
 */
public record SpatialField(double theta, double phi, Complex eTheta, Complex ePhi) {}
