package io.echowidth.io.problem;

import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the rows of a material over frequency. */
final class MaterialTable {
  private final boolean allowGain;
  private final Map<Double, Material.Tabulated.Sample> samples = new TreeMap<>();

  MaterialTable(boolean allowGain) {
    this.allowGain = allowGain;
  }

  void add(Place place, double frequency, Complex epsilon, Complex mu) {
    Material.Tabulated.Sample sample = new Material.Tabulated.Sample(frequency, epsilon, mu);
    try {
      // A table of this row alone finds a fault while its line is still known.
      sample = new Material.Tabulated(List.of(sample), allowGain).samples().getFirst();
    } catch (InvalidProblemException e) {
      throw place.locate(e);
    }
    Material.Tabulated.Sample earlier = samples.put(frequency, sample);
    if (earlier != null && !earlier.equals(sample)) {
      throw place.invalid("this frequency is already in the table, with other values");
    }
    if (samples.size() > Limits.FREQUENCIES) {
      throw place.invalid("more rows than the limit of " + Limits.FREQUENCIES);
    }
  }

  void addFile(Path file) {
    throw new Place(file.toString(), 0).invalid("give the table's rows in the problem file");
  }

  Material material() {
    return new Material.Tabulated(List.copyOf(samples.values()), allowGain);
  }
}
