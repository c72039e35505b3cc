package io.echowidth.boundary.assembly;

import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.Legendre;
import io.echowidth.quadrature.QuadratureOrder;
import io.echowidth.special.Green;
import io.echowidth.special.PanelLoops;
import java.util.Arrays;

/**
 * The moments of two panels that coincide, touch or lie close. The inner rule is graded towards the
 * nearest point to each outer node, so a thin gap costs only its logarithm; on the panel itself the
 * logarithm of G is subtracted and integrated analytically. The outer rule is graded towards the
 * inner panel's ends, the only places where its potential is not smooth. One thread uses it.
 */
final class SingularIntegrator {
  private final PanelLoops loops;
  private final Integrand integrand;
  private final GradedRule outer = new GradedRule();
  private final GradedRule inner = new GradedRule();
  private final LogPart.Scratch logs = new LogPart.Scratch();
  private final double[] feet = new double[2];
  private final double[] depths = new double[2];
  private final double[] mix = new double[12];
  private double[] table = new double[0];
  private double[] potentials = new double[0];

  SingularIntegrator(PanelLoops loops) {
    this.loops = loops;
    integrand = new Integrand(loops);
  }

  void integrate(
      PanelQuadrature test,
      PanelQuadrature source,
      boolean same,
      Green green,
      LogPart log,
      int kernels,
      PanelPairIntegrals into) {
    // On a straight panel the normal is perpendicular to every separation.
    int mask =
        same && test.panel.terms() == 2
            ? kernels & (1 << PanelPairIntegrals.PLAIN | 1 << PanelPairIntegrals.DOT)
            : kernels;
    buildOuter(test, source, same, (mask & 1 << PanelPairIntegrals.TEST_NORMAL) != 0);
    PanelSamples samples = new PanelSamples(test.panel, test.terms, outer, loops);
    into.prepare(mask, test.terms, source.terms);
    int parts = 2 * Integer.bitCount(mask);
    int block = samples.size * into.testStride;
    potentials = PanelPairIntegrals.room(potentials, parts * block);
    Arrays.fill(potentials, 0, parts * block, 0);
    int shapeTerms = source.panel.terms();
    double[] negated = source.panel.series();
    for (int i = 0; i < 2 * shapeTerms; i++) {
      negated[i] = -negated[i];
    }
    double[] shape = negated.clone();
    double shiftX = test.panel.centerX() - source.panel.centerX();
    double shiftY = test.panel.centerY() - source.panel.centerY();
    for (int i = 0; i < samples.count; i++) {
      double x = shiftX + samples.get(PanelSamples.X, i);
      double y = shiftY + samples.get(PanelSamples.Y, i);
      buildInner(source, same, i, x, y);
      if (inner.count() > 0) {
        double foot = outer.nodes()[i];
        if (same) {
          // Dividing out u − foot keeps the digits of a short separation, and so its angle.
          Legendre.quotient(negated, 0, shapeTerms, foot, shape);
          Legendre.quotient(negated, shapeTerms, shapeTerms, foot, shape);
        } else {
          // The constant term of a panel's shape is zero, so this makes the series the
          // separation's.
          shape[0] = x;
          shape[shapeTerms] = y;
        }
        sample(source, shape);
        if (same) {
          restore(foot);
        }
        addFactors(samples.get(PanelSamples.DX, i), samples.get(PanelSamples.DY, i), mask);
        integrand.evaluate(green, mask, 1e-32 * source.panel.length() * source.panel.length());
        log.correct(
            inner, integrand.batch, (mask & PanelPairIntegrals.GRADIENTS) != 0, loops, logs);
        integrand.weigh(inner.weights(), mask);
        integrand.combine(mask);
        loops.dots(
            parts,
            source.terms,
            inner.paddedCount(),
            integrand.kernels,
            table,
            potentials,
            i * into.testStride,
            block);
      }
    }
    for (int part = 0; part < parts; part++) {
      loops.product(
          test.terms,
          samples.size,
          into.testStride,
          samples.weighted,
          0,
          potentials,
          part * block,
          into.values,
          part * into.block);
    }
  }

  private void buildOuter(
      PanelQuadrature test, PanelQuadrature source, boolean same, boolean normalDerivative) {
    double logarithm = 0;
    Panel panel = test.panel;
    double rounding =
        1e-14 * (Math.abs(panel.centerX()) + Math.abs(panel.centerY()) + source.panel.length());
    for (int end = 0; end < 2; end++) {
      Point point = end == 0 ? source.start : source.end;
      double x = point.x() - panel.centerX();
      double y = point.y() - panel.centerY();
      double foot = same ? 2 * end - 1 : panel.nearest(x, y);
      double nearer = Math.signum(foot);
      boolean touches = same || (nearer != 0 && panel.distance(nearer, x, y) <= rounding);
      if (touches && !same && normalDerivative) {
        // At a corner, the derivative along the test normal goes as sin(angle)·ln s.
        int other = 2 * end - 1;
        double cross =
            panel.dx(nearer) * source.panel.dy(other) - panel.dy(nearer) * source.panel.dx(other);
        logarithm =
            Math.max(logarithm, Math.abs(cross) / (panel.topSpeed() * source.panel.length() / 2));
      }
      feet[end] = touches ? nearer : foot;
      depths[end] =
          touches
              ? 0
              : Math.max(1e-13, test.order.depth(panel.distance(foot, x, y) / panel.topSpeed()));
    }
    QuadratureOrder own = test.order;
    // The potential also carries the source's polynomials, as seen across the outer panel.
    double carried = same ? 0.5 : Math.min(0.5, panel.length() / source.panel.length());
    QuadratureOrder order =
        new QuadratureOrder(
            own.degree() + (int) Math.ceil(carried * source.terms),
            own.phase(),
            own.decay(),
            own.bend(),
            own.nepers());
    outer.buildOuter(order, feet, depths, 2, logarithm);
  }

  private void buildInner(PanelQuadrature source, boolean same, int node, double x, double y) {
    // A node of little weight needs little accuracy, which saves most where the outer rule crowds.
    double nepers =
        Math.max(3, source.order.nepers() + Math.min(0, Math.log(20 * outer.weights()[node])));
    if (same) {
      inner.buildSingular(source.order, outer.nodes()[node], nepers);
    } else {
      Panel panel = source.panel;
      double foot = panel.nearest(x, y);
      inner.buildNear(
          source.order,
          foot,
          source.order.depth(panel.distance(foot, x, y) / panel.topSpeed()),
          nepers);
    }
  }

  /** Writes the Legendre table, the separations and the source's tangents at the inner nodes. */
  private void sample(PanelQuadrature source, double[] shape) {
    int count = inner.paddedCount();
    int shapeTerms = source.panel.terms();
    int rows = Math.max(source.terms, shapeTerms);
    table = PanelPairIntegrals.room(table, rows * count);
    loops.legendre(inner.nodes(), count, rows, table);
    integrand.prepare(count);
    loops.product(4, shapeTerms, count, shape, 0, table, 0, integrand.factors, 0);
  }

  /** Multiplies the quotients by u − foot. */
  private void restore(double foot) {
    int count = inner.paddedCount();
    double[] nodes = inner.nodes();
    double[] factors = integrand.factors;
    for (int i = 0; i < count; i++) {
      factors[i] *= nodes[i] - foot;
      factors[count + i] *= nodes[i] - foot;
    }
  }

  /** Writes the kernels' geometric factors, for a test tangent (dx, dy). */
  private void addFactors(double dx, double dy, int mask) {
    int count = inner.paddedCount();
    double[] factors = integrand.factors;
    if (mask != 1 << PanelPairIntegrals.PLAIN) {
      // The three factors that are linear in the rows (separation, source tangent), then the last.
      mix[2] = dx;
      mix[3] = dy;
      mix[6] = -dy;
      mix[7] = dx;
      mix[8] = -dy;
      mix[9] = dx;
      loops.product(
          3, 4, count, mix, 0, factors, 0, factors, integrand.factor(PanelPairIntegrals.DOT));
      loops.sumOfProducts(
          factors,
          3 * count,
          0,
          -1,
          2 * count,
          count,
          factors,
          integrand.factor(PanelPairIntegrals.SOURCE_NORMAL),
          count);
    }
  }
}
