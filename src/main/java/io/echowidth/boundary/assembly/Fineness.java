package io.echowidth.boundary.assembly;

import io.echowidth.volume.Resolution;
import java.util.Map;

/**
 * What estimates have asked of the regions that have unknowns of their own.
 *
 * @param volumes by graded region; one that is missing gets a first mesh
 * @param exteriorGain the factor by which a cell's exterior aims under its first tolerance
 */
public record Fineness(Map<Integer, Resolution> volumes, double exteriorGain) {
  public static final Fineness FIRST = new Fineness(Map.of(), 1);
}
