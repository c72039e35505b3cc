package io.echowidth.bench;

import io.echowidth.Echowidth;
import io.echowidth.field.Field;
import io.echowidth.field.radiation.SurfaceField;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Formulation;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.iterative.IterativeSolver;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.solver.Formulations;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The multipole method on one thread: an iterative solver's set-up and one solve, and a map. */
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 8, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class MultipoleBenchmark extends Microbenchmark {
  private static final double RADIUS = 16;
  private static final int SIDE = 128;

  /** A conducting circle of 150 wavelengths, ready to iterate on. */
  @State(Scope.Thread)
  public static class Circle {
    private Formulation formulation;
    private Inverse inverse;
    private ComplexMatrix column;
    private int turn;

    @Setup
    public void prepare() {
      Problem problem =
          Echowidth.parse(
              """
              wavelength: 1
              objects: [{circle: {radius: 24}}]
              excitation: {plane_wave: {phi: 0, polarization: TE}}
              """);
      formulation =
          Formulations.first(problem, Twin.SIMD.warmKernels()).forIteration().orElseThrow();
      inverse = invert();
      column = ComplexMatrix.allocate(formulation.unknowns(), 1);
    }

    /** With the least search space, so that solves learn little from each other. */
    private Inverse invert() {
      return new IterativeSolver(formulation, formulation.split().orElseThrow(), 1, 0)
          .invert(new Workers(1), () -> {});
    }

    @TearDown
    public void release() {
      column.close();
      inverse.close();
    }
  }

  /** A smaller circle's field, and points beside it. */
  @State(Scope.Thread)
  public static class Grid {
    private SurfaceField field;
    private List<Point> points;

    @Setup
    public void prepare() {
      field = CircleCurrents.of(RADIUS, Twin.SIMD.warmKernels()).get();
      points =
          IntStream.range(0, SIDE * SIDE)
              .mapToObj(
                  i ->
                      new Point(
                          RADIUS * (1.01 + (double) (i % SIDE) / SIDE),
                          RADIUS * Math.floorDiv(i, SIDE) / SIDE))
              .toList();
    }
  }

  @Benchmark
  public void prepare(Circle circle) {
    circle.invert().close();
  }

  @Benchmark
  public ComplexMatrix solve(Circle circle) {
    circle.column.clear();
    circle.formulation.test(new PlaneWave(137.5 * circle.turn++ % 360, 0, 1), circle.column, 0);
    circle.inverse.solve(circle.column);
    return circle.column;
  }

  @Benchmark
  public List<Field> map(Grid grid) {
    return grid.field.at(grid.points);
  }
}
