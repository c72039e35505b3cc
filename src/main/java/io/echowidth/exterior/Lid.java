package io.echowidth.exterior;

import io.echowidth.field.Pattern;
import io.echowidth.geometry.Cell;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Lapack;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The top or the bottom of a periodic cell, with the Rayleigh series beyond it. */
final class Lid {
  /** The nodes of a panel's rule beyond half its degree and its phase. */
  private static final int SPARE_NODES = 10;

  final Cell.Side side;
  final List<RayleighTerm> terms;
  final Pattern load;

  private final Surround surround;

  /** For each field and term, the Fourier coefficient of each unknown's g. */
  private final ComplexVector[][] moments;

  /** The series goes on until a term would fade by so many nepers on its way from the bodies. */
  Lid(Surround surround, Cell.Side side, double kx, double nepers) {
    this.surround = surround;
    this.side = side;
    List<WallPanel> walls = surround.on(side);
    Medium inside = walls.isEmpty() ? Medium.VACUUM : walls.getFirst().inside();
    load =
        new Pattern(
            Complex.of(surround.load(inside, true)), Complex.of(surround.load(inside, false)));
    double fading = nepers / surround.cell.margin();
    Medium beyond =
        side == Cell.Side.TOP
            ? Medium.VACUUM
            : surround.stack.transparentBottom().orElse(Medium.VACUUM);
    double reach =
        Math.hypot(
            fading,
            Math.max(surround.wave.transverse(beyond).abs(), surround.travelling(inside, fading)));
    double step = Math.TAU / surround.cell.width();
    terms =
        IntStream.rangeClosed(
                (int) Math.floor((-reach - kx) / step), (int) Math.ceil((reach - kx) / step))
            .mapToObj(m -> new RayleighTerm(surround, side, load, m, kx + m * step))
            .toList();
    moments = new ComplexVector[surround.electric.length][terms.size()];
    for (int field = 0; field < moments.length; field++) {
      Arrays.setAll(moments[field], _ -> new ComplexVector(surround.unknowns.length));
      for (WallPanel wall : walls) {
        double phase = (reach + step) * wall.panel().length() / 2;
        int nodes = (int) ((wall.degree() + phase) / 2 + 3 * Math.cbrt(phase)) + SPARE_NODES;
        addMoments(
            new WallRule(surround, wall, wall.low(), wall.high(), nodes, surround.electric[field]),
            moments[field]);
      }
    }
  }

  private void addMoments(WallRule rule, ComplexVector[] into) {
    double[] cos = new double[rule.size()];
    double[] sin = new double[rule.size()];
    for (int m = 0; m < terms.size(); m++) {
      double kx = terms.get(m).kx;
      Arrays.setAll(cos, i -> kx * rule.coordinates[i]);
      surround.wave.kernels().cis(cos, cos, sin, cos.length);
      for (int f = 0; f < rule.places.length; f++) {
        into[m].re[rule.places[f]] += rule.integral(rule.drives[f], cos) / surround.cell.width();
        into[m].im[rule.places[f]] += rule.integral(rule.drives[f], sin) / surround.cell.width();
      }
    }
  }

  /** Subtracts its part of the matrix, but for the local terms. */
  void subtract(ComplexMatrix negated) {
    int count = negated.rows();
    int fields = moments.length;
    try (ComplexMatrix tests = ComplexMatrix.allocate(count, fields * terms.size());
        ComplexMatrix responses = ComplexMatrix.allocate(count, fields * terms.size())) {
      for (int m = 0; m < terms.size(); m++) {
        for (int field = 0; field < fields; field++) {
          ComplexVector test = new ComplexVector(count);
          addTest(m, field, Complex.ONE, test);
          test.writeTo(tests, m * fields + field);
          ComplexVector response = new ComplexVector(count);
          addRow(m, terms.get(m).response, surround.electric[field], Complex.ONE, response);
          response.writeTo(responses, m * fields + field);
        }
      }
      Lapack.zgemm(-1, tests, false, responses, true, 1, negated);
    }
  }

  /** Adds the integrals of each unknown's g with one term of a field. */
  void addTest(int term, int field, Complex amplitude, ComplexVector into) {
    ComplexVector own = moments[field][term];
    double re = amplitude.re() * surround.cell.width();
    double im = amplitude.im() * surround.cell.width();
    for (int i = 0; i < own.re.length; i++) {
      into.re[i] += re * own.re[i] + im * own.im[i];
      into.im[i] += im * own.re[i] - re * own.im[i];
    }
  }

  /** Adds a multiple of the gradient of one row of a matrix's product with a term's g. */
  void addRow(int term, TwoByTwo matrix, boolean ofEz, Complex factor, ComplexVector into) {
    for (int field = 0; field < moments.length; field++) {
      Complex weight = matrix.get(ofEz, surround.electric[field]).times(factor);
      ComplexVector own = moments[field][term];
      for (int i = 0; i < own.re.length; i++) {
        into.re[i] += weight.re() * own.re[i] - weight.im() * own.im[i];
        into.im[i] += weight.re() * own.im[i] + weight.im() * own.re[i];
      }
    }
  }

  /** One term's g of some currents. */
  Pattern drive(int term, ComplexVector currents) {
    Complex first = moments[0][term].dot(currents);
    return moments.length == 2
        ? new Pattern(first, moments[1][term].dot(currents))
        : surround.electric[0]
            ? new Pattern(first, Complex.ZERO)
            : new Pattern(Complex.ZERO, first);
  }

  /** The place of the incident wave's own term. */
  int specular() {
    return -terms.getFirst().number;
  }

  double bytes() {
    return 3.0
        * ComplexMatrix.ENTRY_BYTES
        * moments.length
        * terms.size()
        * surround.unknowns.length;
  }

  /** The product of an adjoint's test functions with one term of Ez and Hz. */
  Complex tested(int term, Pattern value, ComplexVector adjoint) {
    ComplexVector tests = new ComplexVector(adjoint.re.length);
    for (int field = 0; field < moments.length; field++) {
      addTest(term, field, surround.electric[field] ? value.tm() : value.te(), tests);
    }
    return tests.dot(adjoint);
  }
}
