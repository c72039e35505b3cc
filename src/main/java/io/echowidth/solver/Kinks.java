package io.echowidth.solver;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Substance;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** The frequencies at which a tabulated material changes its slope, which no fit may cross. */
final class Kinks {
  /** The share of the way to the nearer row over which a slope is measured. */
  private static final double STEP = 1e-4;

  private Kinks() {}

  /** Leaves out the rows whose bend shifts the phase across the bodies by less than so much. */
  static NavigableSet<Double> of(Problem problem, Bounds box, double negligible) {
    NavigableSet<Double> kinks = new TreeSet<>();
    Set<Substance> substances = Collections.newSetFromMap(new IdentityHashMap<>());
    problem.bodies().forEach(body -> substances.add(body.substance()));
    problem.background().ifPresent(substances::add);
    problem.strata().forEach(stratum -> substances.add(stratum.substance()));
    double lowest = Collections.min(problem.frequencies());
    double highest = Collections.max(problem.frequencies());
    for (Substance substance : substances) {
      List<Double> rows = rows(substance);
      for (int i = 1; i + 1 < rows.size(); i++) {
        if (rows.get(i) <= lowest || rows.get(i) >= highest) {
          continue;
        }
        Medium medium = Medium.of(substance, rows.get(i), 0);
        double index = Math.sqrt(medium.epsilon().times(medium.mu()).abs());
        double phase = 1 + FreeSpace.wavenumber(rows.get(i)) * index * box.diagonal();
        List<Double> three = rows.subList(i - 1, i + 2);
        double bends = bend(substance, three, Medium::epsilon) + bend(substance, three, Medium::mu);
        if (!(phase * bends < negligible)) {
          kinks.add(rows.get(i));
        }
      }
    }
    return kinks;
  }

  private static List<Double> rows(Substance substance) {
    return switch (substance) {
      case Material.Tabulated table ->
          table.samples().stream().map(Material.Tabulated.Sample::frequency).toList();
      case Dispersion.WavelengthTable table -> rows(table.rows());
      case Dispersion.IndexFormula formula ->
          formula.extinction().reversed().stream()
              .map(row -> FreeSpace.SPEED / row.wavelength())
              .toList();
      default -> List.of();
    };
  }

  /** The relative change that the change of slope makes over the longer of its two intervals. */
  private static double bend(
      Substance substance, List<Double> rows, Function<Medium, Complex> value) {
    double before = rows.get(1) - rows.get(0);
    double after = rows.get(2) - rows.get(1);
    double step = STEP * Math.min(before, after);
    DoubleFunction<Complex> at = shift -> value.apply(Medium.of(substance, rows.get(1) + shift, 0));
    Complex middle = at.apply(0);
    double change = at.apply(step).plus(at.apply(-step)).minus(middle.times(2)).abs() / step;
    return change * Math.max(before, after) / middle.abs();
  }
}
