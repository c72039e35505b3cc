package io.echowidth.solver;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Material.Tabulated.Sample;
import io.echowidth.problem.Problem;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;

/** The frequencies at which a tabulated material changes its slope, which no fit may cross. */
final class Kinks {
  private Kinks() {}

  /** Leaves out the rows whose bend shifts the phase across the bodies by less than so much. */
  static NavigableSet<Double> of(Problem problem, Bounds box, double negligible) {
    double size = Math.hypot(box.maxX() - box.minX(), box.maxY() - box.minY());
    NavigableSet<Double> kinks = new TreeSet<>();
    for (Body body : problem.bodies()) {
      if (body.material() instanceof Material.Tabulated table) {
        for (int i = 1; i + 1 < table.samples().size(); i++) {
          List<Sample> rows = table.samples().subList(i - 1, i + 2);
          Sample row = rows.get(1);
          double index = Math.sqrt(row.epsilon().times(row.mu()).abs());
          double phase = 1 + 2 * Math.PI * row.frequency() / FreeSpace.SPEED * index * size;
          if (!(phase * (bend(rows, Sample::epsilon) + bend(rows, Sample::mu)) < negligible)) {
            kinks.add(row.frequency());
          }
        }
      }
    }
    return kinks;
  }

  /** The relative change that the change of slope makes over the longer of its two intervals. */
  private static double bend(List<Sample> rows, Function<Sample, Complex> value) {
    double before = rows.get(1).frequency() - rows.get(0).frequency();
    double after = rows.get(2).frequency() - rows.get(1).frequency();
    Complex middle = value.apply(rows.get(1));
    Complex left = middle.minus(value.apply(rows.get(0))).times(1 / before);
    Complex right = value.apply(rows.get(2)).minus(middle).times(1 / after);
    return right.minus(left).abs() * Math.max(before, after) / middle.abs();
  }
}
