package io.echowidth.field.radiation;

import io.echowidth.field.Pattern;
import io.echowidth.field.VectorArray;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Image;
import io.echowidth.green.Wave;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The far field of currents outside all bodies, in their wave's background. */
public final class FarFieldSum {
  private static final int DIRECTIONS_PER_TASK = 128;

  /** In half a turn, for the pattern of a dipole. */
  private static final int LEAST_NODES = 6;

  private final Wave wave;
  private final PointCurrents currents;
  private final Optional<LayeredFarField> layered;
  private @Nullable FarFieldTable table;

  /** The currents must not change afterwards. */
  public FarFieldSum(PointCurrents currents) {
    this.currents = currents;
    wave = currents.wave;
    layered = wave.background().stack().map(stack -> new LayeredFarField(currents, stack));
  }

  /** These currents under a window. */
  public FarFieldSum tapered(TaperWindow window) {
    if (window.isOpen()) {
      return this;
    }
    PointCurrents scaled = new PointCurrents(wave, currents.count, false);
    for (int i = 0; i < currents.count; i++) {
      scaled.addPoint(currents.x[i], currents.y[i]);
      double weight = window.at(currents.x[i], currents.y[i]);
      for (int component = 0; component < VectorArray.COMPONENTS; component++) {
        scaled.add(component, currents.moments.get(component, i), weight);
      }
    }
    return new FarFieldSum(scaled);
  }

  /** The far field in directions given in degrees. */
  public List<Pattern> patterns(List<Double> directions) {
    return patterns(directions, new Workers(1));
  }

  /** The same on several threads. Many directions of a large body cost O(N log N) in all. */
  public List<Pattern> patterns(List<Double> directions, Workers workers) {
    if (layered.isPresent()) {
      return workers.map(
          directions, DIRECTIONS_PER_TASK, some -> some.stream().map(layered.get()::at).toList());
    }
    Optional<Function<Point, Pattern>> sampled =
        tableFor(directions.size(), directions.size()).map(each -> each.sampled(workers));
    return workers.map(
        directions,
        DIRECTIONS_PER_TASK,
        some -> patterns(some, sampled.orElseGet(() -> new DirectFarField(currents)::at)));
  }

  private List<Pattern> patterns(List<Double> directions, Function<Point, Pattern> free) {
    List<Pattern> patterns = new ArrayList<>(directions.size());
    for (double phi : directions) {
      Point unit = new Point(Math.cos(Math.toRadians(phi)), Math.sin(Math.toRadians(phi)));
      patterns.add(wave.background().farField(free, unit));
    }
    return patterns;
  }

  /** Empty where the direct sums are cheaper. */
  private synchronized Optional<FarFieldTable> tableFor(double directions, double interpolated) {
    if (table == null && FarFieldTable.mayPay(currents.count, directions)) {
      table = new FarFieldTable(currents);
    }
    return Optional.ofNullable(table).filter(each -> each.pays(directions, interpolated));
  }

  /**
   * The power radiated per unit length, times 2·η0: for a wave of 1 V/m, the scattering width. That
   * wave differs from the currents' own where an oblique one was reduced to normal incidence.
   */
  public double power(Wave incident, Workers workers) {
    double mean =
        layered
            .map(each -> each.power(halfTurn(), workers) / 180)
            .or(() -> tableFor(2 * halfTurn(), 0).map(each -> each.meanPower(workers)))
            .orElseGet(() -> meanPower(workers));
    return 4 / incident.wavenumber() * mean * (wave.background().span() / 360);
  }

  private double meanPower(Workers workers) {
    List<Double> round = allRound();
    double sum = 0;
    for (Pattern pattern : patterns(round, workers)) {
      sum += pattern.power() / round.size();
    }
    return sum;
  }

  public Pattern pattern(double phi) {
    return patterns(List.of(phi)).getFirst();
  }

  /** The nodes of a midpoint rule for |F|² over all directions in which there is a far field. */
  public List<Double> allRound() {
    double half = halfTurn();
    List<Double> directions = new ArrayList<>();
    for (int i = 0; i < half * wave.background().span() / 180; i++) {
      directions.add((i + 0.5) * 180 / half);
    }
    return directions;
  }

  /** The nodes of that rule in half a turn. */
  private double halfTurn() {
    if (currents.count == 0) {
      return LEAST_NODES;
    }
    Bounds own = Bounds.around(currents.x[0], currents.y[0], 0);
    for (int i = 1; i < currents.count; i++) {
      own =
          own.contains(currents.x[i], currents.y[i])
              ? own
              : own.union(Bounds.around(currents.x[i], currents.y[i], 0));
    }
    Bounds box = own;
    List<Affine> mirrors = wave.background().images().stream().map(Image::map).toList();
    for (Affine map : mirrors) {
      box =
          box.union(
              Bounds.between(
                  map.apply(new Point(own.minX(), own.minY())),
                  map.apply(new Point(own.maxX(), own.maxY()))));
    }
    Point centre = new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
    double radius = furthestFrom(centre);
    for (Affine map : mirrors) {
      radius = Math.max(radius, furthestFrom(map.apply(centre)));
    }
    // |F|² has harmonics like Jn(x), with x = kρ·diameter, which decay quickly beyond n = x over
    // a width of x^(1/3). The factor is an empirical margin.
    double order = 2 * wave.transverse() * radius;
    return Math.floor(order / 2 + 5 * Math.cbrt(order)) + LEAST_NODES;
  }

  private double furthestFrom(Point centre) {
    double square = 0;
    for (int i = 0; i < currents.count; i++) {
      double x = currents.x[i] - centre.x();
      double y = currents.y[i] - centre.y();
      square = Math.max(square, x * x + y * y);
    }
    return Math.sqrt(square);
  }
}
