package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.Absorber;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Component;
import io.echowidth.material.SurfaceLaw;
import io.echowidth.problem.Complex;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.QuadratureOrder;
import io.echowidth.special.PanelLoops;
import java.util.Arrays;
import java.util.Objects;

/**
 * The local terms of resistive sheets, impedance surfaces and absorbers. An impedance condition is
 * imposed weakly, with J and E = n × M both unknown: the J equations gain (I − A)·J + (I/2 − A)·E,
 * and the M equations A·E + (A − I/2)·J. This has no resonances, and holds from A = I to A = 0.
 */
final class SurfaceTerms {
  private SurfaceTerms() {}

  /** Takes entries, on both sides of the diagonal. */
  interface Sink {
    void add(int row, int column, double re, double im);
  }

  /** Gives those of one element. */
  static void add(MediumRegions regions, Element element, Sink sink) {
    Piece piece = element.piece();
    if (piece == null) {
      Absorber absorber = Objects.requireNonNull(element.absorber());
      for (PanelBasis basis : element.bases()) {
        for (int f = 0; f < basis.count; f++) {
          sink.add(
              basis.unknown[f], basis.unknown[f], absorber.load(regions, basis.component(), f), 0);
        }
      }
      return;
    }
    EdgeCondition wall = regions.walls().get(piece.edge());
    if (!wall.hasSurfaceLaw() && !wall.isCombined()) {
      return;
    }
    GradedRule rule = rule(wall, piece);
    int terms = element.terms();
    PanelLoops loops = regions.wave().kernels().panelLoops();
    int size = rule.paddedCount();
    double[] polynomials = new double[terms * size];
    loops.legendre(rule.nodes(), size, terms, polynomials);
    double[] speeds =
        Arrays.stream(rule.nodes(), 0, rule.count()).map(element.panel()::speed).toArray();
    double[] re = new double[size];
    double[] im = new double[size];
    for (PanelBasis test : element.bases()) {
      for (PanelBasis source : element.bases()) {
        Complex uniform = coefficient(wall, 0, test.component(), source.component());
        if (uniform.absSquared() == 0 && !wall.isGraded()) {
          continue;
        }
        int axial = (test.component().isAxial() ? 1 : 0) + (source.component().isAxial() ? 1 : 0);
        for (int i = 0; i < rule.count(); i++) {
          double weight =
              rule.weights()[i]
                  * (axial == 0 ? speeds[i] : axial == 1 ? 1 : 1 / speeds[i])
                  * test.current.rowSign();
          Complex local =
              wall.isGraded()
                  ? coefficient(
                      wall, piece.parameter(rule.nodes()[i]), test.component(), source.component())
                  : uniform;
          re[i] = weight * local.re();
          im[i] = weight * local.im();
        }
        scatter(test, source, mass(polynomials, terms, re, im, loops), terms, sink);
      }
    }
  }

  /** A rule for products of two currents over the speed and a graded resistance. */
  static GradedRule rule(EdgeCondition wall, Piece piece) {
    GradedRule rule = new GradedRule();
    if (wall.isGraded() && piece.from() == 0) {
      // A fractional power of the distance is not smooth where it starts.
      rule.buildOuter(
          new QuadratureOrder(2 * piece.degree() + 4, 0, 0, piece.panel().bend(), 30),
          new double[] {-1},
          new double[] {0},
          1);
    } else {
      rule.buildPlain(piece.degree() + (piece.panel().terms() == 2 && !wall.isGraded() ? 1 : 24));
    }
    return rule;
  }

  private static Complex coefficient(
      EdgeCondition wall, double parameter, Component test, Component source) {
    // Jz and Mt = Ez lie along z; Jt and Mz = −Et along t.
    boolean sameAxis = test.isTm() == source.isTm();
    if (wall.left() == wall.right()) {
      return sameAxis ? wall.resistance(parameter) : Complex.ZERO;
    }
    SurfaceLaw law = wall.lawAt(parameter);
    Complex bounded =
        test.isTm() ? (source.isTm() ? law.zz() : law.zt()) : (source.isTm() ? law.tz() : law.tt());
    double identity =
        !sameAxis
            ? 0
            : test.isElectric()
                ? (source.isElectric() ? 1 : 0.5)
                : (source.isElectric() ? -0.5 : 0);
    // A shell that is lit from within has its field against the normal, which turns E = n × M
    // round.
    int facing =
        wall.isCombined()
                && wall.right() == MediumRegions.NONE
                && test.isElectric() != source.isElectric()
            ? -1
            : 1;
    Complex value =
        bounded.times(test.isElectric() ? -1 : 1).plus(Complex.of(identity)).times(facing);
    return (test == Component.MZ) != (source == Component.MZ) ? value.negate() : value;
  }

  /** The real and then the imaginary parts of ∫ P(m)·P(n)·weight. */
  private static double[] mass(
      double[] polynomials, int terms, double[] re, double[] im, PanelLoops loops) {
    int size = re.length;
    double[] weighted = new double[2 * terms * size];
    for (int m = 0; m < terms; m++) {
      loops.multiply(polynomials, m * size, re, 0, weighted, m * size, size);
      loops.multiply(polynomials, m * size, im, 0, weighted, (terms + m) * size, size);
    }
    double[] mass = new double[2 * terms * terms];
    loops.dots(2 * terms, terms, size, weighted, polynomials, mass, 0, terms);
    return mass;
  }

  private static void scatter(
      PanelBasis test, PanelBasis source, double[] mass, int terms, Sink sink) {
    double[] column = new double[2 * terms];
    for (int g = 0; g < source.count; g++) {
      for (int m = 0; m < 2 * terms; m++) {
        column[m] = source.apply(g, mass, m * terms, 1);
      }
      for (int f = 0; f < test.count; f++) {
        sink.add(
            test.unknown[f],
            source.unknown[g],
            test.apply(f, column, 0, 1),
            test.apply(f, column, terms, 1));
      }
    }
  }
}
