package io.echowidth.exterior;

import io.echowidth.green.Stack;
import io.echowidth.green.StackWave;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import java.util.List;

/**
 * Refuses strata that guide a wave whose phase runs against its power. Matched layers would let its
 * twin leave instead, with no sign of error. Such a wave is a zero of the strata's incoming
 * amplitude in the first quadrant of kx, which the argument principle counts.
 */
final class BackwardWaves {
  /** The loss tangent that moves lossless zeros off the real axis, to their own sides. */
  private static final double LOSS = 0.005;

  /** Steeper waves fade in the matched layers all the same. */
  private static final double STEEPEST = Math.toRadians(75);

  /** The largest kx that is searched, over the densest medium's and over 1/thickness. */
  private static final double REACH = 30;

  private static final double STEP = 0.02;
  private static final int DEEPEST = 14;

  private final Stack stack;
  private final Wave wave;
  private final boolean magnetic;

  private BackwardWaves(Stack stack, Wave wave, boolean magnetic) {
    this.stack = stack;
    this.wave = wave;
    this.magnetic = magnetic;
  }

  /** Waves that fade by so many nepers on their way to the cell's wall and back do not count. */
  static void requireNone(Surround surround, double nepers) {
    Stack stack = surround.stack;
    Wave wave = surround.wave;
    boolean negative = stack.floor().filter(law -> law.im() != 0).isPresent();
    double densest = 0;
    double thinnest = surround.cell.margin();
    for (int i = 0; i < stack.media().size(); i++) {
      Medium medium = stack.media().get(i);
      if (medium.epsilon().im() > 0
          || medium.mu().im() > 0
          || (medium.epsilon().times(medium.mu()).im() > 0)
          || (medium.epsilon().re() < 0 && medium.mu().re() < 0)) {
        throw new InvalidProblemException(
            "stratum "
                + i
                + " has gain or a negative index, so it is unclear which of its waves leave; that needs a period");
      }
      if (wave.transverse(medium).abs() < 1e-7 * Math.abs(wave.axial())) {
        throw new InvalidProblemException(
            "stratum "
                + i
                + ": at this theta no wave crosses the axis in it; change theta slightly or add a little loss");
      }
      negative |=
          medium.epsilon().re() < -Math.abs(medium.epsilon().im())
              || medium.mu().re() < -Math.abs(medium.mu().im());
      densest = Math.max(densest, wave.transverse(medium).abs());
      thinnest =
          (i > 0 && i < stack.levels().size())
              ? Math.min(thinnest, stack.levels().get(i - 1) - stack.levels().get(i))
              : thinnest;
    }
    Stack lossy =
        new Stack(
            stack.levels(),
            stack.media().stream().map(BackwardWaves::lossy).toList(),
            stack.floor());
    for (boolean magnetic : negative ? List.of(false, true) : List.<Boolean>of()) {
      boolean excited =
          wave.isOblique()
              || (magnetic ? surround.context.fields().hasTe() : surround.context.fields().hasTm());
      if (excited
          && new BackwardWaves(lossy, wave, magnetic)
                  .count(
                      REACH * Math.max(densest, 1 / thinnest),
                      nepers / (2 * surround.cell.margin()))
              > 0) {
        throw new InvalidProblemException(
            "at this frequency the strata guide a backward wave, as a film or a gap does near its plasmon frequency. Only"
                + " a period can treat that; or give the layers a finite width, as objects");
      }
    }
  }

  private static Medium lossy(Medium medium) {
    Complex epsilon = medium.epsilon();
    return new Medium(
        new Complex(epsilon.re(), Math.min(epsilon.im(), -LOSS * epsilon.abs())), medium.mu());
  }

  /** The zeros below a height and the steepest angle, and within a reach. */
  private long count(double reach, double height) {
    Complex start = Complex.of(1e-3 * wave.transverse());
    Complex steep = Complex.cis(STEEPEST);
    Complex knee = steep.times(Math.min(reach, height / steep.im()));
    List<Complex> corners =
        List.of(
            start,
            Complex.of(reach),
            new Complex(reach, knee.im()),
            knee,
            steep.times(start.re()),
            start);
    double turn = 0;
    for (int i = 1; i < corners.size(); i++) {
      Complex from = corners.get(i - 1);
      Complex before = at(from);
      while (!from.equals(corners.get(i))) {
        Complex left = corners.get(i).minus(from);
        Complex to =
            left.abs() < STEP * from.abs()
                ? corners.get(i)
                : from.plus(left.times(STEP * from.abs() / left.abs()));
        Complex after = at(to);
        turn += turn(from, to, before, after, 0);
        from = to;
        before = after;
      }
    }
    return Math.round(turn / Math.TAU);
  }

  private double turn(Complex from, Complex to, Complex before, Complex after, int depth) {
    Complex ratio = after.over(before);
    if (ratio.minus(Complex.ONE).abs() < 0.2 || depth == DEEPEST) {
      return ratio.arg();
    }
    Complex middle = from.plus(to).times(0.5);
    Complex between = at(middle);
    return turn(from, middle, before, between, depth + 1)
        + turn(middle, to, between, after, depth + 1);
  }

  private Complex at(Complex kx) {
    return new StackWave(stack, wave, kx, magnetic, true).incoming();
  }
}
