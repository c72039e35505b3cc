package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Edge;
import io.echowidth.geometry.curve.Curve;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.Stratum;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the box of a {@link Cell}, so that the field on its walls is smooth. */
final class CellBox {
  /** The margin, over the size of what the box holds or over the wavelength; by trial. */
  private static final double MARGIN = 0.3;

  /** And for a lone point, over the wavelength. */
  private static final double LEAST_SIZE = 0.3;

  /**
   * Where a cut lies between two places that it must avoid; off the middle, where symmetry puts
   * things.
   */
  private static final double OFF_MIDDLE = 0.4812;

  /** A cut that crosses an object counts as this much narrower, since it adds vertices. */
  private static final double CROSSING = 0.25;

  private static final int SAMPLES = 32;

  final Bounds box;
  final double margin;

  /**
   * @param held the objects, with the sources and observed points of a problem without a period
   * @param strata with any ground plane
   * @param cut the left side of a periodic one
   */
  CellBox(Bounds held, List<Stratum> strata, OptionalDouble period, double cut, double wavelength) {
    double size = period.orElse(held.diagonal() > 0 ? held.diagonal() : LEAST_SIZE * wavelength);
    double wanted = MARGIN * Math.min(size, wavelength);
    double top = onLevel(held.maxY() + wanted, strata, wanted, 1);
    double bottom = onLevel(held.minY() - wanted, strata, wanted, -1);
    if (!strata.isEmpty()
        && strata.getLast().isOpaque()
        && strata.getLast().below() > bottom - wanted / 2) {
      bottom = Math.min(bottom, strata.getLast().below() - wanted);
      top =
          top < strata.getLast().below() + wanted / 2
              ? onLevel(strata.getLast().below() + wanted, strata, wanted, 1)
              : top;
    }
    margin = Math.min(wanted, Math.min(top - held.maxY(), held.minY() - bottom));
    box =
        period.isPresent()
            ? new Bounds(cut, bottom, cut + period.getAsDouble(), top)
            : new Bounds(held.minX() - wanted, bottom, held.maxX() + wanted, top);
  }

  /** A wall close to an interface takes its place, which saves both a thin layer and a wall. */
  private static double onLevel(double y, List<Stratum> strata, double margin, int outwards) {
    return strata.stream()
        .filter(stratum -> !stratum.isOpaque() && Math.abs(stratum.below() - y) < margin / 2)
        .map(Stratum::below)
        .min(Comparator.comparingDouble(level -> outwards * level))
        .orElse(y);
  }

  /**
   * The x within half a period of a place that keeps furthest from the corners and upright parts of
   * the edges of a first cell, whose own cut is no corner.
   */
  static double cut(List<Edge> edges, double first, double period, double near) {
    double origin = near - period / 2;
    DoubleUnaryOperator wrapped = x -> x - period * Math.floor((x - origin) / period);
    double[] avoided =
        edges.stream()
            .flatMapToDouble(edge -> upright(edge.curve()))
            .filter(x -> Math.abs(Math.IEEEremainder(x - first, period)) > 1e-8 * period)
            .map(wrapped)
            .sorted()
            .toArray();
    SpatialIndex spans =
        new SpatialIndex(
            edges.stream()
                .map(edge -> edge.curve().bounds())
                .map(box -> new Bounds(box.minX(), 0, box.maxX(), 0))
                .toList());
    double best = origin;
    double widest = 0;
    for (int i = 0; i < avoided.length; i++) {
      double gap = (i + 1 < avoided.length ? avoided[i + 1] : avoided[0] + period) - avoided[i];
      double x = wrapped.applyAsDouble(avoided[i] + OFF_MIDDLE * gap);
      boolean crosses =
          DoubleStream.of(x - period, x, x + period)
              .anyMatch(at -> spans.anyMeeting(Bounds.around(at, 0, 0), _ -> true));
      if (gap * (crosses ? CROSSING : 1) > widest) {
        widest = gap * (crosses ? CROSSING : 1);
        best = x;
      }
    }
    return best;
  }

  /** The x of a curve's ends, and of the places at which it turns back. */
  private static DoubleStream upright(Curve curve) {
    return IntStream.rangeClosed(0, SAMPLES)
        .filter(
            i ->
                i % SAMPLES == 0
                    || (!curve.isStraight()
                        && curve.dx((i - 0.5) / SAMPLES) * curve.dx((i + 0.5) / SAMPLES) <= 0))
        .mapToDouble(i -> curve.x((double) i / SAMPLES));
  }
}
