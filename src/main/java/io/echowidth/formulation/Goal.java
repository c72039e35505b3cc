package io.echowidth.formulation;

import io.echowidth.field.Incident;
import io.echowidth.field.PlaneWave;
import java.util.ArrayList;
import java.util.List;

/**
 * The results whose error counts, thinned to a few incidences. The error is the worst relative L2
 * error of any bistatic pattern (over {@code directions} and over the whole circle) and of the
 * backscatter over the monostatic waves.
 */
public record Goal(List<Incident> bistatic, List<Double> directions, List<PlaneWave> monostatic) {
  /** The bistatic incidences, then the monostatic ones. */
  public List<Incident> incidents() {
    List<Incident> all = new ArrayList<>(bistatic);
    all.addAll(monostatic);
    return all;
  }
}
