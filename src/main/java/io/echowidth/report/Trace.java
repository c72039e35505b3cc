package io.echowidth.report;

import io.echowidth.field.source.Illumination;
import io.echowidth.io.results.Figures;
import io.echowidth.io.results.Totals;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.store.StoredAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One curve of the page.
 *
 * @param first where its responses start among those of a solution
 * @param count how many there are
 * @param angles how many directions its pattern has
 */
record Trace(String label, Kind kind, int first, int count, int angles) {
  enum Kind {
    /** One incident field's results. */
    SINGLE,
    /** One polarization's monostatic sweep. */
    MONOSTATIC,
    /** The largest level of all a polarization's incidences, so that no peak goes unplotted. */
    ENVELOPE
  }

  private static final int MOST = 8;

  /** Picks as many as a plot can tell apart, and adds a note if that is not all. */
  static List<Trace> choose(Problem problem, List<String> notes) {
    List<Polarization> polarizations = problem.source().polarizations();
    Illumination illumination = Illumination.of(problem.source());
    List<Double> phis =
        illumination.sources().stream().map(source -> source.direction().orElse(0)).toList();
    int swept = problem.observation().monostatic().size();
    int bistatic = problem.observation().bistatic().size();
    int sweeps = swept > 0 ? 1 : 0;
    int shown = Math.min(polarizations.size(), Totals.MOST_POLARIZATIONS);
    List<Integer> incidences = Thinning.spread(phis.size(), MOST / shown - sweeps);
    List<Trace> traces = new ArrayList<>();
    for (int p = 0; p < shown; p++) {
      String name = name(polarizations.get(p));
      int first = p * (phis.size() + swept);
      for (int i : incidences) {
        String from =
            illumination.numbered()
                ? ", source " + (i + 1)
                : " from " + Figures.round(phis.get(i), 6) + "°";
        traces.add(
            new Trace(name + (phis.size() > 1 ? from : ""), Kind.SINGLE, first + i, 1, bistatic));
      }
      if (incidences.size() < phis.size() && bistatic > 0) {
        String label = name + ", largest of " + phis.size();
        traces.add(new Trace(label, Kind.ENVELOPE, first, phis.size(), bistatic));
      }
      if (swept > 0) {
        String kind = phis.isEmpty() ? "" : " monostatic";
        traces.add(new Trace(name + kind, Kind.MONOSTATIC, first + phis.size(), swept, swept));
      }
    }
    long all = (long) polarizations.size() * (phis.size() + sweeps);
    int drawn = shown * (incidences.size() + sweeps);
    if (drawn < all) {
      String what = problem.period().isPresent() ? " in the currents and fields." : ".";
      notes.add(drawn + " of the " + all + " polarizations and incidences are shown" + what);
    }
    return traces;
  }

  static String name(Polarization polarization) {
    return polarization.label().startsWith("T")
        ? polarization.label()
        : "α = " + Figures.round(polarization.angle(), 6) + "°";
  }

  boolean monostatic() {
    return kind == Kind.MONOSTATIC;
  }

  /** The outline of its first response. */
  Response response(StoredAnalysis results) {
    return results.outline().solution().responses().get(first);
  }

  /** In order of angle. */
  List<FarField> pattern(StoredAnalysis results) {
    List<FarField> pattern = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      List<FarField> own = results.farField(i);
      if (kind != Kind.ENVELOPE || i == first) {
        pattern.addAll(own);
        continue;
      }
      for (int angle = 0; angle < angles; angle++) {
        FarField field = own.get(angle);
        if (level(field, 1) > level(pattern.get(angle), 1)) {
          pattern.set(angle, field);
        }
      }
    }
    pattern.sort(Comparator.comparingDouble(FarField::phi));
    return pattern;
  }

  /** Its largest level towards where a wave came from; NaN if that is not observed. */
  double backscatter(StoredAnalysis results) {
    Solution solution = results.outline().solution();
    double largest = Double.NaN;
    for (int i = first; i < first + count; i++) {
      for (FarField field : results.farField(i)) {
        if (Totals.isBackscatter(solution.responses().get(i), field)) {
          largest = Thinning.larger(largest, level(field, solution.frequency()));
        }
      }
    }
    return largest;
  }

  /** The echo width over the wavelength; for a source, which has none, |F|². */
  static double level(FarField field, double frequency) {
    return field.echoWidth().isPresent()
        ? field.echoWidth().getAsDouble() * frequency / FreeSpace.SPEED
        : field.tm().absSquared() + field.te().absSquared();
  }
}
