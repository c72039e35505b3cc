package io.echowidth.bench;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.field.Field;
import io.echowidth.field.radiation.SurfaceField;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.green.multipole.PointSum;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.special.Kernels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The product's side of the rows on the multipole method. It prints its times as {@link Probe}
 * does.
 *
 * <pre>
 * MultipoleProbe product SOURCES POTENTIALS REPEATS
 * MultipoleProbe map WAVELENGTHS SIDE fast|direct FIELDS REPEATS
 * MultipoleProbe warm PROBLEM REPEATS
 * </pre>
 */
public final class MultipoleProbe {
  private static final int THREADS = 2;
  private static final double PRODUCT_ERROR = 1e-5;
  private static final int WARM_UP_MILLIS = 4000;

  /** As many as the pipeline asks for at once in a large map. */
  private static final int POINTS_PER_TASK = 8192;

  private MultipoleProbe() {}

  public static void main(String[] args) throws IOException {
    int repeats = Integer.parseInt(args[args.length - 1]);
    switch (args[0]) {
      case "product" -> product(Path.of(args[1]), Path.of(args[2]), repeats);
      case "map" ->
          map(
              Double.parseDouble(args[1]),
              Integer.parseInt(args[2]),
              args[3].equals("fast"),
              Path.of(args[4]),
              repeats);
      case "warm" -> {
        Problem problem = Echowidth.read(Path.of(args[1]));
        Probe.time(
            () -> Echowidth.solve(problem, Options.DEFAULT.withThreads(THREADS)),
            repeats > 1 ? 2 * WARM_UP_MILLIS : 0,
            repeats,
            1);
      }
      default -> throw new IllegalArgumentException("no such probe: " + args[0]);
    }
  }

  /** The sources are rows of x, y and a complex strength, in wavelengths. Each run plans afresh. */
  private static void product(Path sources, Path potentials, int repeats) throws IOException {
    double[] rows = Probe.read(sources);
    int count = rows.length / 4;
    IntFunction<double[]> column =
        place -> IntStream.range(0, count).mapToDouble(i -> rows[4 * i + place]).toArray();
    Supplier<DiscTree.Items> points =
        () -> {
          DiscTree.Items items = new DiscTree.Items(count);
          System.arraycopy(column.apply(0), 0, items.x(), 0, count);
          System.arraycopy(column.apply(1), 0, items.y(), 0, count);
          return items;
        };
    double[] sums = new double[2 * count];
    Kernels kernels = Twin.SIMD.warmKernels();
    Runnable product =
        () ->
            new PointSum(
                    Complex.of(2 * Math.PI),
                    -Math.log(PRODUCT_ERROR),
                    kernels,
                    points.get(),
                    List.of(column.apply(2), column.apply(3)))
                .at(
                    points.get(),
                    (numbers, values, size) -> {
                      for (int i = 0; i < numbers.length; i++) {
                        sums[2 * numbers[i]] = values[i];
                        sums[2 * numbers[i] + 1] = values[size + i];
                      }
                    },
                    new Workers(THREADS));
    Probe.time(product, repeats > 1 ? WARM_UP_MILLIS : 0, repeats, 1);
    Probe.write(potentials, sums);
  }

  /** The scattered TM field of a conducting circle, on a square twice as wide; it writes Ez. */
  private static void map(double wavelengths, int side, boolean fast, Path fields, int repeats)
      throws IOException {
    double radius = wavelengths / (2 * Math.PI);
    List<Point> points =
        IntStream.range(0, side * side)
            .mapToObj(
                i ->
                    new Point(
                        radius * (4.0 * (i % side) / (side - 1) - 2),
                        radius * (4.0 * Math.floorDiv(i, side) / (side - 1) - 2)))
            .filter(point -> point.distanceTo(Point.ORIGIN) > radius)
            .toList();
    Supplier<SurfaceField> currents = CircleCurrents.of(radius, Twin.SIMD.warmKernels());
    double[] values = new double[2 * points.size()];
    Runnable map =
        () -> {
          SurfaceField field = currents.get();
          new Workers(THREADS)
              .forEach(
                  Math.ceilDiv(points.size(), POINTS_PER_TASK),
                  () ->
                      task -> {
                        int from = task * POINTS_PER_TASK;
                        List<Point> some =
                            points.subList(from, Math.min(points.size(), from + POINTS_PER_TASK));
                        List<Field> own = fast ? field.at(some) : field.directlyAt(some);
                        for (int i = 0; i < own.size(); i++) {
                          values[2 * (from + i)] = own.get(i).ez().re();
                          values[2 * (from + i) + 1] = own.get(i).ez().im();
                        }
                      });
        };
    Probe.time(map, repeats > 1 ? WARM_UP_MILLIS : 0, repeats, 1);
    Probe.write(fields, values);
  }
}
