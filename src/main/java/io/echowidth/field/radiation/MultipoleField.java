package io.echowidth.field.radiation;

import io.echowidth.field.Field;
import io.echowidth.field.VectorArray;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.QuadratureOrder;
import io.echowidth.special.Green;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The field of panel currents in a uniform medium at many points, by the multipole method. The
 * panels are cut into pieces so short that their nodes serve all but a thin band. For a point in
 * that band, a panel's nodes are taken off again and its graded rule is added. Several threads may
 * use it.
 */
final class MultipoleField {
  /** The radians on a piece: shorter ones have more nodes, and longer ones a wider band. */
  private static final double PIECE_PHASE = Math.PI;

  /** Beyond this many radians in all, the pieces grow, up to that many times. */
  private static final double LONG_BODY = 2e4;

  private static final double MOST_GROWTH = 4;

  /** A panel that would need more, as in a metal, has no nodes and a band as deep as its field. */
  private static final int MOST_PIECES = 256;

  /** A node is left out within this share of the band, where it would swamp the sum's digits. */
  private static final double LEFT_OUT = 0.1;

  /** The points that are first looked up together. */
  private static final int RUN = 32;

  /** A panel's pieces, and the distance within which their nodes do not serve. */
  private record Source(PanelCurrent current, QuadratureOrder order, int pieces, double band) {}

  private final Wave wave;
  private final Medium medium;
  private final Green green;
  private final List<Source> sources = new ArrayList<>();
  private final SpatialIndex bands;

  private final BulkFields nodes;

  MultipoleField(
      Wave wave, Medium medium, Green green, List<PanelCurrent> currents, boolean continuous) {
    this.wave = wave;
    this.medium = medium;
    this.green = green;
    Complex wavenumber = wave.transverse(medium);
    double phase =
        wavenumber.abs() * currents.stream().mapToDouble(each -> each.panel().length()).sum();
    double piecePhase = PIECE_PHASE * Math.clamp(phase / LONG_BODY, 1, MOST_GROWTH);
    currents.forEach(current -> sources.add(source(current, wavenumber, piecePhase)));
    bands =
        new SpatialIndex(
            sources.stream().map(each -> each.current.panel().bounds().grown(each.band)).toList());
    GradedRule rule = new GradedRule();
    int count = sources.stream().mapToInt(source -> rule(source, rule).count()).sum();
    PointCurrents all =
        new PointCurrents(wave, count + (continuous ? 0 : 2 * currents.size()), true);
    double[] radii = new double[all.x.length];
    for (Source source : sources) {
      int from = all.count;
      addNodes(source, rule, all);
      Arrays.fill(radii, from, all.count, LEFT_OUT * source.band);
    }
    if (!continuous) {
      currents.forEach(all::addEndCharges);
    }
    nodes = new BulkFields(all, medium, SurfaceField.NEPERS, radii);
  }

  private static Source source(PanelCurrent current, Complex wavenumber, double piecePhase) {
    Panel panel = current.panel();
    QuadratureOrder order = panel.order(current.terms(), wavenumber, SurfaceField.NEPERS);
    // A curved panel is cut until its band, in its own parameter, is as deep as a flat one's.
    double pieces =
        Math.ceil(
            Math.max(2 * order.phase() / piecePhase, 2 * SurfaceField.FAR_DEPTH * order.bend())
                + 1e-9);
    double faded = 2 * SurfaceField.NEPERS / order.decay() * panel.topSpeed();
    if (pieces > MOST_PIECES && faded < panel.length()) {
      return new Source(current, order, 0, faded);
    }
    double depth = SurfaceField.FAR_DEPTH / pieces;
    return new Source(
        current, order, (int) pieces, panel.topSpeed() * depth / (1 - order.bend() * depth));
  }

  private static GradedRule rule(Source source, GradedRule rule) {
    rule.buildEven(source.order, source.pieces, SurfaceField.FAR_RHO, SurfaceField.NEPERS);
    return rule;
  }

  private void addNodes(Source source, GradedRule rule, PointCurrents into) {
    Panel panel = source.current.panel();
    if (rule(source, rule).count() > 0) {
      into.add(
          source.current,
          new PanelSamples(panel, source.current.terms(), rule, wave.kernels().panelLoops()),
          panel.centerX(),
          panel.centerY());
    }
  }

  List<Field> at(List<Point> points) {
    VectorArray field = new VectorArray(points.size());
    nodes.add(points, field);
    correctBands(points, field);
    return IntStream.range(0, points.size()).mapToObj(field::field).toList();
  }

  /** Points that follow each other mostly lie together, and then share one search. */
  private void findClose(
      List<Point> points, int from, int to, Map<Integer, List<Integer>> byPanel) {
    Bounds box = Bounds.around(points.get(from), 0);
    for (int i = from + 1; i < to; i++) {
      box = box.union(Bounds.around(points.get(i), 0));
    }
    if (!bands.anyMeeting(box, _ -> true)) {
      return;
    }
    if (to - from > 1) {
      findClose(points, from, (from + to) / 2, byPanel);
      findClose(points, (from + to) / 2, to, byPanel);
      return;
    }
    for (int panel : bands.meeting(box)) {
      Source source = sources.get(panel);
      if (source.current.panel().distanceTo(points.get(from)) < source.band) {
        byPanel.computeIfAbsent(panel, _ -> new ArrayList<>()).add(from);
      }
    }
  }

  private void correctBands(List<Point> points, VectorArray field) {
    Map<Integer, List<Integer>> byPanel = new TreeMap<>();
    for (int from = 0; from < points.size(); from += RUN) {
      findClose(points, from, Math.min(points.size(), from + RUN), byPanel);
    }
    PointFields direct = new PointFields(wave, medium, green);
    GradedRule rule = new GradedRule();
    byPanel.forEach(
        (panel, close) -> {
          Source source = sources.get(panel);
          PointCurrents own = new PointCurrents(wave, rule(source, rule).count(), true);
          addNodes(source, rule, own);
          for (int i : close) {
            field.add(
                i,
                direct
                    .beyond(own, points.get(i), LEFT_OUT * source.band)
                    .times(Complex.ONE.negate()));
            field.add(
                i,
                SurfaceField.graded(
                    wave, source.current, source.order, points.get(i), direct, rule));
          }
        });
  }
}
