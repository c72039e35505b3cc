package io.echowidth.field.radiation;

import io.echowidth.field.Field;
import io.echowidth.field.VectorArray;
import io.echowidth.green.multipole.DiscTree;
import io.echowidth.green.multipole.PointSum;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The field of many point currents in a uniform medium at many points, by the multipole method
 * where that pays. A source at a point itself is left out. Several threads may use it.
 */
public final class BulkFields {
  /** Fewer pairs than this take less time than compiling the multipole method does. */
  static final double LEAST_PAIRS = 2e6;

  private final PointCurrents sources;
  private final Medium medium;
  private final double nepers;
  private final double[] radii;
  private final List<Potentials.Term> terms;

  /** The rows of the currents that are the sum's channels. */
  private final List<Integer> rows;

  private @Nullable PointSum sum;

  /** The currents must not change afterwards. */
  public BulkFields(PointCurrents sources, Medium medium, double nepers) {
    this(sources, medium, nepers, new double[0]);
  }

  /** If there are radii, each source is left out within its own. */
  BulkFields(PointCurrents sources, Medium medium, double nepers, double[] radii) {
    this.sources = sources;
    this.medium = medium;
    this.nepers = nepers;
    this.radii = radii;
    terms = Potentials.terms(sources, medium);
    rows = terms.stream().map(Potentials.Term::row).distinct().toList();
  }

  public List<Field> at(List<Point> points) {
    VectorArray field = new VectorArray(points.size());
    add(points, field);
    return IntStream.range(0, points.size()).mapToObj(field::field).toList();
  }

  /** Adds it at the same places of an array. */
  public void add(List<Point> points, VectorArray field) {
    if (radii.length == 0 && (double) points.size() * sources.count < LEAST_PAIRS) {
      PointFields direct = new PointFields(sources.wave, medium);
      for (int i = 0; i < points.size(); i++) {
        field.add(i, direct.beyond(sources, points.get(i), 0));
      }
    } else if (!rows.isEmpty() && !points.isEmpty()) {
      DiscTree.Items items = new DiscTree.Items(points.size());
      for (int i = 0; i < points.size(); i++) {
        items.x()[i] = points.get(i).x();
        items.y()[i] = points.get(i).y();
      }
      sum().at(items, (numbers, sums, size) -> add(numbers, sums, size, field), new Workers(1));
    }
  }

  private synchronized PointSum sum() {
    if (sum == null) {
      DiscTree.Items items = sources.items();
      System.arraycopy(radii, 0, items.radius(), 0, Math.min(radii.length, sources.count));
      List<double[]> strengths =
          rows.stream().flatMap(row -> Stream.of(sources.re(row), sources.im(row))).toList();
      sum =
          new PointSum(
              sources.wave.transverse(medium), nepers, sources.wave.kernels(), items, strengths);
    }
    return sum;
  }

  private void add(int[] points, double[] sums, int size, VectorArray field) {
    for (Potentials.Term term : terms) {
      int row = 2 * (PointSum.KINDS * rows.indexOf(term.row()) + term.kernel()) * size;
      for (int i = 0; i < points.length; i++) {
        field.addProduct(
            term.component(), points[i], term.factor(), sums[row + i], sums[row + size + i]);
      }
    }
  }
}
