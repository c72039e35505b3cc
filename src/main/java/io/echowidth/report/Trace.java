package io.echowidth.report;

import io.echowidth.field.source.Illumination;
import io.echowidth.io.results.Figures;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.store.StoredAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One curve of the page: an incident field's results, or one polarization's monostatic sweep.
 *
 * @param first where its responses start among those of a solution
 * @param count how many there are, which is one unless it is monostatic
 * @param angles how many directions its pattern has
 */
record Trace(String label, boolean monostatic, int first, int count, int angles) {
  private static final int MOST = 8;
  private static final int MOST_POLARIZATIONS = 4;

  /** Picks as many as a plot can tell apart, and adds a note if that is not all. */
  static List<Trace> choose(Problem problem, List<String> notes) {
    List<Polarization> polarizations = problem.excitation().polarizations();
    List<Double> phis =
        Illumination.of(problem.excitation()).sources().stream()
            .map(source -> source.direction().orElse(0))
            .toList();
    int swept = problem.observation().monostatic().size();
    int bistatic = problem.observation().bistatic().size();
    int sweeps = swept > 0 ? 1 : 0;
    List<Integer> shown = Thinning.spread(polarizations.size(), MOST_POLARIZATIONS);
    List<Trace> traces = new ArrayList<>();
    for (int p : shown) {
      String name = name(polarizations.get(p));
      int first = p * (phis.size() + swept);
      for (int i : Thinning.spread(phis.size(), MOST / shown.size() - sweeps)) {
        String from = phis.size() > 1 ? " from " + Figures.round(phis.get(i), 6) + "°" : "";
        traces.add(new Trace(name + from, false, first + i, 1, bistatic));
      }
      if (swept > 0) {
        String kind = phis.isEmpty() ? "" : " monostatic";
        traces.add(new Trace(name + kind, true, first + phis.size(), swept, swept));
      }
    }
    long all = (long) polarizations.size() * (phis.size() + sweeps);
    if (traces.size() < all) {
      notes.add(traces.size() + " of the " + all + " polarizations and incidences are shown.");
    }
    return traces;
  }

  private static String name(Polarization polarization) {
    return polarization.label().startsWith("T")
        ? polarization.label()
        : "α = " + Figures.round(polarization.angle(), 6) + "°";
  }

  /** The outline of its first response. */
  Response response(StoredAnalysis results) {
    return results.outline().solution().responses().get(first);
  }

  /** In order of angle. */
  List<FarField> pattern(StoredAnalysis results) {
    List<FarField> pattern = new ArrayList<>();
    for (int i = first; i < first + count; i++) {
      pattern.addAll(results.farField(i));
    }
    pattern.sort(Comparator.comparingDouble(FarField::phi));
    return pattern;
  }

  /** The echo width over the wavelength; for a source, which has none, |F|². */
  static double level(FarField field, double frequency) {
    return field.echoWidth().isPresent()
        ? field.echoWidth().getAsDouble() * frequency / FreeSpace.SPEED
        : field.tm().absSquared() + field.te().absSquared();
  }
}
