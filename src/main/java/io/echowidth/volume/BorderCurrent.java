package io.echowidth.volume;

import io.echowidth.field.Component;

/**
 * One unknown's current on a border, as it radiates in the region: the sum of two Legendre
 * polynomials in the panel's parameter, and over the panel's speed if it is axial.
 */
public record BorderCurrent(
    int unknown, Component component, int high, double highWeight, int low, double lowWeight) {

  /** Its numerator, given the polynomials at a point. */
  public double at(double[] polynomials) {
    return highWeight * polynomials[high] + lowWeight * polynomials[low];
  }
}
