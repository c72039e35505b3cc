package io.echowidth.volume;

import io.echowidth.field.source.Incident;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Entries;
import io.echowidth.linalg.Lapack;
import io.echowidth.linalg.NativeResult;
import io.echowidth.linalg.frontal.Dissection;
import io.echowidth.linalg.frontal.FrontalFactors;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.volume.mesh.Border;
import io.echowidth.volume.mesh.Triangle;
import io.echowidth.volume.mesh.TriangleMesher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One connected graded region on one mesh, as an operator on the currents of its borders. It is
 * factored on first use, and again if it is used after {@link #close}. Several threads may use it.
 */
public final class GradedRegion implements CondensedOperator {
  /** The solutions that are completed at once, which bounds their native memory. */
  private static final int BATCH = 16;

  final AxialEquations equations;
  final VolumeSpace space;
  final Resolution resolution;
  final SizeRules rules;
  private final VolumeCells cells;
  private final Dissection tree;
  private final NativeResult<FrontalFactors> factors;
  private volatile @Nullable List<List<TriangleForm.Weights>> weights;

  /** What drives a field in it: the currents of the whole system, and the sources inside. */
  public record Drive(ComplexVector currents, List<Incident> sources) {}

  /**
   * Meshes it.
   *
   * @param currents those on each border
   */
  public GradedRegion(
      AxialEquations equations,
      Resolution resolution,
      List<Border> borders,
      List<List<BorderCurrent>> currents) {
    this.equations = equations;
    this.resolution = resolution;
    rules = new SizeRules(equations, resolution, borders);
    List<Triangle> triangles =
        TriangleMesher.mesh(borders, resolution.degree(), resolution.foci(), rules)
            .orElseThrow(
                () ->
                    new UnsolvableException(
                        "object "
                            + equations.medium().label()
                            + " is graded, and its outlines come too close together to be filled with triangles;"
                            + " let bodies that nearly touch overlap, or part them"));
    space = new VolumeSpace(triangles, resolution.degree(), equations);
    cells = new VolumeCells(equations, space, currents);
    tree = new Dissection(cells, cells.interior);
    factors =
        new NativeResult<>(workers -> new FrontalFactors(tree, workers), FrontalFactors::close);
  }

  public List<Triangle> triangles() {
    return space.triangles;
  }

  public Resolution resolution() {
    return resolution;
  }

  public int interiorUnknowns() {
    return cells.interior;
  }

  /** Its factors, and a batch of solutions. */
  @Override
  public double bytes() {
    return tree.bytes() + 3.0 * BATCH * ComplexMatrix.ENTRY_BYTES * cells.interior;
  }

  @Override
  public int[] unknowns() {
    return cells.kept;
  }

  @Override
  public void factor(Workers workers) {
    factors.prepare(workers);
  }

  FrontalFactors factors() {
    return factors.get();
  }

  @Override
  public ComplexMatrix negatedOperator() {
    return factors().complement();
  }

  /** A zeroed matrix with a row for each unknown of its own equations. */
  ComplexMatrix vectors(int count) {
    return ComplexMatrix.allocate(cells.interior + cells.kept.length, count);
  }

  /** Adds the right-hand side of a source inside it. */
  public void test(Incident source, ComplexVector into) {
    try (ComplexMatrix column = vectors(1)) {
      load(source, column, 0);
      factors().forward(column);
      for (int i = 0; i < cells.kept.length; i++) {
        into.add(
            cells.kept[i],
            new Complex(-column.re(cells.interior + i, 0), -column.im(cells.interior + i, 0)));
      }
    }
  }

  private void load(Incident source, ComplexMatrix into, int column) {
    new SourceLoads(equations, space, cells, into.columns(column, 1)).add(source);
  }

  public VolumeField solve(Drive drive) {
    return solve(
            List.of(drive), columns -> List.of(new VolumeField(this, ComplexVector.of(columns, 0))))
        .getFirst();
  }

  /** The power that each field loses, per unit length and times 2·η0. */
  public List<Double> absorptions(List<Drive> drives) {
    return solve(drives, this::absorptions);
  }

  public List<VolumeTails> tails(List<Drive> drives) {
    return solve(drives, columns -> VolumeTails.of(this, columns));
  }

  private <T> List<T> solve(List<Drive> drives, Function<ComplexMatrix, List<T>> reading) {
    List<T> results = new ArrayList<>();
    for (int first = 0; first < drives.size(); first += BATCH) {
      List<Drive> batch = drives.subList(first, Math.min(drives.size(), first + BATCH));
      try (ComplexMatrix columns = vectors(batch.size())) {
        for (int i = 0; i < batch.size(); i++) {
          for (Incident source : batch.get(i).sources) {
            load(source, columns, i);
          }
        }
        if (batch.stream().anyMatch(drive -> !drive.sources.isEmpty())) {
          factors().forward(columns);
        }
        for (int i = 0; i < batch.size(); i++) {
          complete(batch.get(i).currents, columns, i);
        }
        factors().backward(columns);
        results.addAll(reading.apply(columns));
      }
    }
    return results;
  }

  private void complete(ComplexVector currents, ComplexMatrix columns, int column) {
    for (int i = 0; i < cells.kept.length; i++) {
      columns.set(
          cells.interior + i, column, currents.re[cells.kept[i]], currents.im[cells.kept[i]]);
    }
  }

  /** Replaces loads with their fields while the borders carry no current. */
  void solveAlone(ComplexMatrix columns) {
    factors().forward(columns);
    columns.rows(cells.interior, cells.kept.length).clear();
    factors().backward(columns);
  }

  /** Takes a table's product with one triangle's part of one solution, for each field. */
  interface Reader {
    void read(int solution, double[][] byField);
  }

  /**
   * Multiplies a table by the triangles' coefficients in some solutions; an empty reader skips one.
   */
  void forEachTriangle(
      ComplexMatrix table, ComplexMatrix solutions, IntFunction<Optional<Reader>> readers) {
    int fields = equations.count();
    double[] coefficients = new double[2 * space.size * fields];
    double[][] values = new double[fields][2 * table.rows()];
    try (ComplexMatrix own = ComplexMatrix.allocate(space.size * fields, solutions.columns());
        ComplexMatrix product =
            ComplexMatrix.allocate(table.rows(), fields * solutions.columns())) {
      // The same memory, with a column for each field.
      ComplexMatrix byField =
          ComplexMatrix.wrap(own.segment(), space.size, product.columns(), space.size);
      for (int t = 0; t < space.triangles.size(); t++) {
        Optional<Reader> reader = readers.apply(t);
        if (reader.isEmpty()) {
          continue;
        }
        int[] rows =
            Arrays.stream(space.unknowns(t)).map(unknown -> Math.max(0, unknown)).toArray();
        for (int i = 0; i < solutions.columns(); i++) {
          solutions.gather(i, rows, coefficients);
          own.write(i, 0, coefficients);
        }
        Entries.scale(own, space.signs(t), _ -> 1);
        Entries.setProduct(product, table, false, byField);
        for (int i = 0; i < solutions.columns(); i++) {
          for (int field = 0; field < fields; field++) {
            product.read(i * fields + field, 0, values[field]);
          }
          reader.get().read(i, values);
        }
      }
    }
  }

  private TriangleForm form(int triangle) {
    return new TriangleForm(equations, BasisTables.of(space.degree), space.triangles.get(triangle));
  }

  private List<Double> absorptions(ComplexMatrix solutions) {
    double[] powers = new double[solutions.columns()];
    IntFunction<Optional<Reader>> readers =
        t ->
            Optional.of(form(t))
                .filter(form -> !form.isLossless())
                .map(form -> (i, values) -> powers[i] += form.absorption(values));
    Lapack.run(1, () -> forEachTriangle(BasisTables.of(space.degree).atNodes, solutions, readers));
    return Arrays.stream(powers).boxed().toList();
  }

  /** For each field. */
  List<TriangleForm.Weights> weights(int triangle) {
    List<List<TriangleForm.Weights>> all = weights;
    if (all == null) {
      all =
          IntStream.range(0, space.triangles.size())
              .mapToObj(this::form)
              .map(form -> IntStream.range(0, equations.count()).mapToObj(form::weights).toList())
              .toList();
      weights = all;
    }
    return all.get(triangle);
  }

  @Override
  public void close() {
    factors.close();
  }
}
