package io.echowidth.exterior;

import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Stack;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.quadrature.QuadratureOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/**
 * The tensor grid round a cell: elements from its walls out to the furthest interfaces, and matched
 * layers beyond.
 */
final class StrataGrid {
  private static final int LEAST_DEGREE = 6;
  private static final int MOST_DEGREE = 14;

  /** The matched layers in one step, which keeps the fronts small. */
  private static final int LAYERS_PER_STEP = 5;

  /** More functions along y than any machine could hold the grid for. */
  private static final int MOST_FUNCTIONS = 200_000;

  /**
   * The most that a Sommerfeld path leaves the real axis, over the wavenumber, and times the size
   * of the grid.
   */
  private static final double WIDEST_PATH = 0.5;

  private static final double PATH_NEPERS = 2;

  /**
   * The nepers beyond which a tighter tolerance also widens the spectrum, and the rate at which it
   * does.
   */
  private static final double USUAL_NEPERS = 4;

  private static final double WIDENING = 0.25;

  /**
   * The error of the walls' currents has wavenumbers up to this over the margin. Its echo is damped
   * by so many nepers, or the estimate would count it again.
   */
  private static final double ROUGHEST = 80;

  private static final double ROUGH_NEPERS = 5;

  /** The steps along x and along y, ascending. */
  final List<GridStep> columns = new ArrayList<>();

  final List<GridStep> rows = new ArrayList<>();

  /** That of each row. */
  final List<Medium> media = new ArrayList<>();

  private final Surround surround;
  private final Bounds box;
  private final double margin;

  /** Of the results, and so twice those of the fields. */
  private final double nepers;

  /**
   * Grows where estimates have asked for more than the tolerance does, as a slow or a lingering
   * wave makes them.
   */
  private final double widening;

  /**
   * The same for guided waves, or 1 where none is slower than the densest medium's. Layers matched
   * to such waves magnify rounding.
   */
  private final double slowing;

  /** About the slowest wave that reaches the walls. */
  private final double slowest;

  StrataGrid(Surround surround, double tolerance) {
    this.surround = surround;
    box = surround.cell.box();
    margin = surround.cell.margin();
    nepers = -Math.log(tolerance);
    double asked = -Math.log(surround.context.problem().settings().tolerance());
    widening = Math.exp(WIDENING * Math.max(0, nepers - asked - USUAL_NEPERS));
    Stack stack = surround.stack;
    slowing = guidesSurfaceWaves(stack) ? widening : 1;
    double fading = nepers / margin;
    slowest =
        stack.media().stream()
            .mapToDouble(medium -> surround.travelling(medium, fading))
            .max()
            .orElseThrow();
    double lowest =
        stack.floor().isPresent()
            ? stack.levels().getLast()
            : Math.min(box.minY(), stack.levels().getLast());
    double[] levels =
        DoubleStream.concat(
                stack.levels().stream().mapToDouble(y -> y),
                DoubleStream.of(box.minY(), box.maxY()))
            .filter(y -> y >= lowest)
            .map(y -> y + 0.0)
            .sorted()
            .distinct()
            .toArray();
    List<Complex> sideways = sideways(levels[levels.length - 1] - lowest);
    addLayers(sideways, true, columns);
    divide(
        box.minX(),
        box.maxX(),
        (from, to) -> degree(slowest * Math.sqrt(slowing), to - from, margin),
        columns);
    addLayers(sideways, false, columns);
    if (stack.floor().isEmpty()) {
      addLayers(outwards(stack.media().getLast()), true, rows);
      fill(stack.media().getLast());
    }
    for (int i = 1; i < levels.length; i++) {
      addRows(levels[i - 1], levels[i]);
    }
    addLayers(outwards(stack.media().getFirst()), false, rows);
    fill(stack.media().getFirst());
  }

  private static boolean guidesSurfaceWaves(Stack stack) {
    return stack.floor().filter(law -> law.im() != 0).isPresent()
        || stack.media().stream()
            .anyMatch(medium -> medium.epsilon().re() < 0 || medium.mu().re() < 0);
  }

  private void fill(Medium medium) {
    media.addAll(Collections.nCopies(rows.size() - media.size(), medium));
  }

  private void addRows(double bottom, double top) {
    Medium medium = surround.stack.media().get(surround.stack.layerAt(bottom));
    Complex wavenumber = surround.wave.transverse(medium);
    divide(
        bottom,
        top,
        (from, to) -> {
          // In a lossy layer the field lies along its faces.
          double left = nepers / 2 + wavenumber.im() * Math.min(from - bottom, top - to);
          double apart = Math.max(0, Math.max(from - box.maxY(), box.minY() - to));
          double guided =
              apart * slowest * slowing < nepers ? slowest * slowing : surround.wave.transverse();
          return degree(
              Math.max(guided, left > 0 ? wavenumber.abs() : 0), to - from, margin + apart);
        },
        rows);
    fill(medium);
  }

  /** For a wave, and for a source at a distance from the element's middle. */
  private double degree(double wavenumber, double length, double distance) {
    double wanted = nepers / 2;
    double phase = wavenumber * length / 2;
    return 1
        + Math.max(
            phase + Math.cbrt(wanted * wanted * phase),
            wanted / Math.log(QuadratureOrder.ellipse(0, 2 * distance / length)));
  }

  private static void divide(
      double from, double to, DoubleBinaryOperator degree, List<GridStep> into) {
    double needed = degree.applyAsDouble(from, to);
    if (into.size() * MOST_DEGREE > MOST_FUNCTIONS) {
      throw new UnsolvableException(
          "the strata, or the span of the objects, sources and near-field points, are too many wavelengths across;"
              + " let a thick substrate fill all beneath, and check the units");
    }
    if (needed <= MOST_DEGREE) {
      into.add(GridStep.element(from, to, Math.max(LEAST_DEGREE, (int) Math.ceil(needed))));
    } else {
      divide(from, (from + to) / 2, degree, into);
      divide((from + to) / 2, to, degree, into);
    }
  }

  private static void addLayers(List<Complex> outwards, boolean descending, List<GridStep> into) {
    List<Complex> ordered = descending ? outwards.reversed() : outwards;
    int steps = Math.ceilDiv(ordered.size(), LAYERS_PER_STEP);
    for (int i = 0; i < steps; i++) {
      into.add(
          GridStep.layers(
              ordered.subList(i * ordered.size() / steps, (i + 1) * ordered.size() / steps)));
    }
  }

  private double pathDistance(Complex wavenumber, double extent) {
    return Math.min(WIDEST_PATH * wavenumber.abs(), PATH_NEPERS / extent) / (widening * widening);
  }

  /** For the waves of every layer, and those that the layers guide. */
  private List<Complex> sideways(double height) {
    MatchedLayers layers = new MatchedLayers();
    for (Medium medium : surround.stack.media().stream().distinct().toList()) {
      Complex wavenumber = surround.wave.transverse(medium);
      layers.addPath(
          wavenumber,
          pathDistance(wavenumber, height),
          slowest + ROUGHEST / margin,
          (_, across) -> Math.max(ROUGH_NEPERS - nepers, 2 * margin * across.im()));
    }
    layers.addGuided(surround.wave.transverse(), slowest * slowing * slowing);
    return layers.lengths(nepers);
  }

  private List<Complex> outwards(Medium medium) {
    MatchedLayers layers = new MatchedLayers();
    Complex wavenumber = surround.wave.transverse(medium);
    double guided = slowest * slowing * slowing;
    layers.addPath(
        wavenumber,
        pathDistance(wavenumber, surround.cell.width()),
        guided + ROUGHEST / margin,
        (along, _) -> Math.max(ROUGH_NEPERS - nepers, -2 * margin * Math.max(0, along - guided)));
    return layers.lengths(nepers);
  }

  /** Whether a rectangle lies in the cell, and so is left out. */
  boolean isInCell(GridStep column, GridStep row) {
    return column.isElement() && row.isElement() && row.from >= box.minY() && row.to <= box.maxY();
  }
}
