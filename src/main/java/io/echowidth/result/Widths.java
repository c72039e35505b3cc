package io.echowidth.result;

/**
 * Powers per unit length over the power density of a plane wave, in metres. Each is computed on its
 * own, so extinction − scattering − absorption measures the error.
 */
public record Widths(double scattering, double absorption, double extinction) {}
