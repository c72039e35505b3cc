package io.echowidth.io.problem;

import io.echowidth.io.text.Place;
import io.echowidth.problem.Dispersion;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The n or the k of a medium against wavelength, where the two are listed apart. */
final class IndexCurve {
  private record Reading(Place place, double value) {}

  private final NavigableMap<Double, Reading> readings = new TreeMap<>();

  /** Two values at one wavelength become NaN, which is a fault only if a frequency needs it. */
  void add(Place place, double wavelength, double value) {
    readings.merge(
        wavelength,
        new Reading(place, value),
        (old, _) -> new Reading(place, old.value() == value ? value : Double.NaN));
  }

  boolean isEmpty() {
    return readings.isEmpty();
  }

  List<Dispersion.IndexFormula.Extinction> asExtinction() {
    return readings.entrySet().stream()
        .map(row -> new Dispersion.IndexFormula.Extinction(row.getKey(), row.getValue().value()))
        .toList();
  }

  /** Adds a row at each wavelength of either, within the range of both. An empty k is no loss. */
  static void join(IndexCurve n, IndexCurve k, MaterialTable table) {
    NavigableMap<Double, Reading> all = new TreeMap<>(n.readings);
    all.putAll(k.readings);
    all.keySet().removeIf(at -> !n.covers(at) || !(k.isEmpty() || k.covers(at)));
    if (all.isEmpty()) {
      throw n.readings
          .firstEntry()
          .getValue()
          .place()
          .invalid("n and k have no wavelength in common");
    }
    all.forEach((at, row) -> table.addIndex(row.place(), at, n.at(at), k.isEmpty() ? 0 : k.at(at)));
  }

  private boolean covers(double wavelength) {
    return wavelength >= readings.firstKey() && wavelength <= readings.lastKey();
  }

  private double at(double wavelength) {
    Map.Entry<Double, Reading> low = Objects.requireNonNull(readings.floorEntry(wavelength));
    Map.Entry<Double, Reading> high = Objects.requireNonNull(readings.ceilingEntry(wavelength));
    double span = high.getKey() - low.getKey();
    double share = span == 0 ? 0 : (wavelength - low.getKey()) / span;
    return low.getValue().value() + share * (high.getValue().value() - low.getValue().value());
  }
}
