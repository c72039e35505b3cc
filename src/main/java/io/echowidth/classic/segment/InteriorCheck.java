package io.echowidth.classic.segment;

import io.echowidth.field.Field;
import io.echowidth.field.radiation.BulkFields;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.LineSource;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.green.Background;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks inside the opaque bodies for signs of a bad solution. An integral equation on a closed
 * surface also describes the cavity within, and fails where that cavity resonates; line sources
 * placed inside show how near that is. The field that the user's own sources leave inside shows
 * errors of any cause.
 */
final class InteriorCheck {
  /** k times the span: a little under π, below which a convex cavity has no resonance. */
  private static final double SMALLEST_CAVITY = 2.5;

  /** Limits the cost: the interior field is evaluated for this many of the incident fields. */
  private static final int MOST_INSPECTED = 4;

  /** The accuracy of its sums, which are compared with percents. */
  private static final double NEPERS = 12;

  /**
   * What was found in one body.
   *
   * @param thin whether it had no room for a test point
   * @param gain the size of its cavity's Green's function: some tenths, unless a mode is near
   * @param leak the largest total field inside, over the incident one
   */
  record Finding(int body, boolean thin, double gain, double leak) {}

  private final SegmentFormulation formulation;
  private final Wave wave;
  private final List<Interior> interiors;

  InteriorCheck(SegmentFormulation formulation) {
    this.formulation = formulation;
    wave = formulation.wave;
    interiors = Interior.of(formulation.mesh, wave.background());
  }

  /** Solves for the incident fields, which the system then remembers, and one more column. */
  List<Finding> run(LinearSystem system, List<Incident> incidents) {
    if (interiors.isEmpty() || incidents.isEmpty()) {
      return List.of();
    }
    List<SegmentCurrents> solved = solve(system, incidents);
    system.remember(incidents, solved.subList(0, incidents.size()));
    List<Incident> inspected = new ArrayList<>();
    List<PointCurrents> currents = new ArrayList<>();
    for (int i = 0; i < incidents.size(); i += Math.ceilDiv(incidents.size(), MOST_INSPECTED)) {
      inspected.add(incidents.get(i));
      currents.add(solved.get(i).atPoints());
    }
    currents.add(solved.getLast().atPoints());
    List<Point> points =
        interiors.stream().flatMap(interior -> interior.points().stream()).toList();
    List<List<Field>> scattered =
        currents.stream()
            .map(
                each ->
                    wave.background()
                        .fields(new BulkFields(each, Medium.VACUUM, NEPERS)::at, points))
            .toList();
    List<Finding> findings = new ArrayList<>();
    int passed = 0;
    for (Interior interior : interiors) {
      int from = passed;
      int to = from + interior.points().size();
      findings.add(
          inspect(
              interior,
              inspected,
              scattered.stream().map(each -> each.subList(from, to)).toList()));
      passed = to;
    }
    return findings;
  }

  private List<SegmentCurrents> solve(LinearSystem system, List<Incident> incidents) {
    int count = incidents.size();
    try (ComplexMatrix columns = ComplexMatrix.allocate(formulation.unknowns(), count + 1)) {
      for (int i = 0; i < count; i++) {
        formulation.test(incidents.get(i), columns, i);
      }
      exciteCavities(columns, count);
      system.solve(columns);
      List<SegmentCurrents> solved = new ArrayList<>();
      for (int i = 0; i <= count; i++) {
        solved.add(formulation.induce(incidents.get(Math.min(i, count - 1)), columns, i));
      }
      return solved;
    }
  }

  /** Sums line sources of field about G/√n at the n points of each body, with unrelated phases. */
  private void exciteCavities(ComplexMatrix columns, int column) {
    Fields fields = formulation.context.fields();
    List<Interior> cavities = interiors.stream().filter(this::canResonate).toList();
    PointCurrents sources =
        new PointCurrents(
            wave, cavities.stream().mapToInt(each -> each.points().size()).sum(), false);
    for (Interior interior : cavities) {
      List<Point> points = interior.points();
      double size = 1 / (wave.wavenumber() * Math.sqrt(points.size()));
      for (int i = 0; i < points.size(); i++) {
        Complex electric = Complex.cis(i * i).times(fields.hasTm() ? size : 0);
        Complex magnetic = Complex.cis(1 + 2 * i * i).times(fields.hasTe() ? size : 0);
        new LineSource(points.get(i), electric, magnetic).addCurrents(1, sources);
      }
    }
    BulkFields bulk = new BulkFields(sources, Medium.VACUUM, NEPERS);
    Background.FreeField free =
        (x, y, count, field) ->
            bulk.add(
                IntStream.range(0, count).mapToObj(i -> new Point(x[i], y[i])).toList(), field);
    ComplexRow tested = new ComplexRow(formulation.unknowns());
    if (!cavities.isEmpty()) {
      formulation
          .testerOfAll(true)
          .test(
              (x, y, count, field) -> wave.background().illuminate(free, x, y, count, field),
              tested);
    }
    columns.setColumn(column, 0, tested.re, tested.im, formulation.unknowns());
  }

  private boolean canResonate(Interior interior) {
    return wave.transverse() * interior.span() * (1 + wave.background().images().size())
        > SMALLEST_CAVITY;
  }

  /**
   * At its points, the fields are those that each incident one gives, and last the sources inside.
   */
  private Finding inspect(Interior interior, List<Incident> incidents, List<List<Field>> fields) {
    double gain = 0;
    double[] totals = new double[incidents.size()];
    double[] references = new double[incidents.size()];
    Wave free = wave.inOpenSpace();
    for (int place = 0; place < interior.points().size(); place++) {
      int at = place;
      Point point = interior.points().get(place);
      List<Field> scattered = fields.stream().map(each -> each.get(at)).toList();
      gain = Math.max(gain, size(scattered.getLast()));
      for (int i = 0; i < incidents.size(); i++) {
        Incident incident = incidents.get(i);
        totals[i] =
            Math.max(
                totals[i],
                size(
                    scattered
                        .get(i)
                        .plus(incident.fieldsAt(wave, Medium.VACUUM, List.of(point)).getFirst())));
        references[i] =
            Math.max(
                references[i],
                size(incident.fieldsAt(free, Medium.VACUUM, List.of(point)).getFirst()));
      }
    }
    double leak = 0;
    for (int i = 0; i < incidents.size(); i++) {
      // A feed has no field of its own to compare with.
      leak = Math.max(leak, references[i] > 0 ? totals[i] / references[i] : 0);
    }
    return new Finding(
        interior.body(), interior.points().isEmpty(), canResonate(interior) ? gain : 0, leak);
  }

  private static double size(Field field) {
    return Math.hypot(field.ez().abs(), field.hz().abs());
  }
}
