package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Component;
import io.echowidth.field.Field;
import io.echowidth.field.VectorArray;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.radiation.SurfaceField;
import io.echowidth.formulation.PointCoupling;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Background;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.QuadratureOrder;
import io.echowidth.special.PanelLoops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some elements of one region at the nodes of a rule. It tests incident fields there and, in free
 * space, turns a solution into radiators. By reciprocity the two are transposes: the far field is
 * −k/4 times the solution's product with the tested plane wave from that direction.
 */
public final class IncidentFieldTester implements PointCoupling.Part {
  /** About 1e-14: right-hand sides are cheap, so they are always exact to rounding. */
  private static final double NEPERS = 32;

  /** About the nodes whose field is made at once, and then stays in the cache. */
  private static final int RUN = 1024;

  private final Wave wave;
  private final int region;
  private final PanelLoops loops;
  private final List<Element> elements;
  private final Medium medium;
  private final List<PanelSamples> samples = new ArrayList<>();
  private final double[] x;
  private final double[] y;

  /** For smooth fields, or else for one with a singular point, towards which the rule is graded. */
  public IncidentFieldTester(
      MediumRegions regions, List<Element> elements, int region, List<Point> sources) {
    this(regions, elements, region, sources, Double.POSITIVE_INFINITY);
  }

  /** Without such a point, the field is smooth within the ellipse of ρ = {@code clear}. */
  IncidentFieldTester(
      MediumRegions regions,
      List<Element> elements,
      int region,
      List<Point> sources,
      double clear) {
    wave = regions.wave();
    this.region = region;
    this.elements = elements;
    medium = regions.media().get(region);
    loops = wave.kernels().panelLoops();
    GradedRule rule = new GradedRule();
    int count = 0;
    for (Element element : elements) {
      Panel panel = element.panel();
      QuadratureOrder order = panel.order(element.terms(), regions.wavenumber(region), NEPERS);
      if (sources.isEmpty()) {
        int points = order.points(-1, 1, clear, NEPERS);
        samples.add(PanelSamples.plain(panel, element.terms(), points, loops));
      } else {
        Point source = Collections.min(sources, Comparator.comparingDouble(panel::distanceTo));
        double offsetX = source.x() - panel.centerX();
        double offsetY = source.y() - panel.centerY();
        double foot = panel.nearest(offsetX, offsetY);
        rule.buildNear(
            order,
            foot,
            order.depth(panel.distance(foot, offsetX, offsetY) / panel.topSpeed()),
            NEPERS);
        samples.add(new PanelSamples(panel, element.terms(), rule, loops));
      }
      count += samples.getLast().count;
    }
    x = new double[count];
    y = new double[count];
    int at = 0;
    for (PanelSamples each : samples) {
      for (int i = 0; i < each.count; i++, at++) {
        x[at] = each.panel.centerX() + each.get(PanelSamples.X, i);
        y[at] = each.panel.centerY() + each.get(PanelSamples.Y, i);
      }
    }
  }

  @Override
  public List<Field> radiate(ComplexVector coefficients, List<Point> points) {
    return fieldOf(wave, medium, region, elements, coefficients).at(points);
  }

  @Override
  public void test(Background.FreeField source, ComplexVector into) {
    for (int from = 0, to = 0, first = 0; from < elements.size(); from = to) {
      int count = 0;
      while (to < elements.size() && count < RUN) {
        count += samples.get(to++).count;
      }
      VectorArray field = new VectorArray(count);
      source.add(
          Arrays.copyOfRange(x, first, first + count),
          Arrays.copyOfRange(y, first, first + count),
          count,
          field);
      test(field, from, to, into);
      first += count;
    }
  }

  private void test(VectorArray field, int from, int to, ComplexVector into) {
    double[] values = new double[0];
    double[] moments = new double[0];
    int first = 0;
    for (int e = from; e < to; e++) {
      PanelSamples at = samples.get(e);
      values = PanelPairIntegrals.room(values, 2 * at.size);
      moments = PanelPairIntegrals.room(moments, 2 * at.terms);
      for (PanelBasis basis : elements.get(e).bases()) {
        int sign = basis.current.signIn(region) * basis.current.rowSign();
        if (sign != 0) {
          tangential(field.re, basis.component(), at, first, values, 0);
          tangential(field.im, basis.component(), at, first, values, at.size);
          loops.dots(2, at.terms, at.size, values, at.weighted, moments, 0, at.terms);
          for (int f = 0; f < basis.count; f++) {
            into.re[basis.unknown[f]] += sign * basis.apply(f, moments, 0, 1);
            into.im[basis.unknown[f]] += sign * basis.apply(f, moments, at.terms, 1);
          }
        }
      }
      first += at.count;
    }
  }

  private static void tangential(
      double[][] field, Component component, PanelSamples at, int first, double[] into, int start) {
    int vector = component.isElectric() ? VectorArray.EX : VectorArray.HX;
    if (component.isAxial()) {
      System.arraycopy(field[vector + 2], first, into, start, at.count);
    } else {
      for (int i = 0; i < at.count; i++) {
        into[start + i] =
            field[vector][first + i] * at.get(PanelSamples.DX, i)
                + field[vector + 1][first + i] * at.get(PanelSamples.DY, i);
      }
    }
  }

  /** A solution's currents at the nodes, with room for some more points. */
  public PointCurrents currents(ComplexVector solution, int room) {
    PointCurrents points = new PointCurrents(wave, x.length + room, false);
    addCurrents(solution, points);
    return points;
  }

  void addCurrents(ComplexVector solution, PointCurrents into) {
    for (int e = 0; e < elements.size(); e++) {
      Panel panel = elements.get(e).panel();
      into.add(
          elements.get(e).currentIn(region, solution),
          samples.get(e),
          panel.centerX(),
          panel.centerY());
    }
  }

  /** The nodes, in the order in which it asks for their fields. */
  List<Point> nodes() {
    return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
  }

  /** The field that some of a region's elements radiate in it. */
  public static SurfaceField fieldOf(
      Wave wave, Medium medium, int region, List<Element> elements, ComplexVector coefficients) {
    return new SurfaceField(
        wave,
        medium,
        elements.stream().map(element -> element.currentIn(region, coefficients)).toList(),
        true);
  }
}
