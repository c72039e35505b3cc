package io.echowidth.green;

import io.echowidth.field.Field;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.Arrays;

/**
 * The solution in some strata that varies as exp(−j·kx·x) and only leaves them on one side. It is
 * carried from that side, in which direction it grows, so no thickness overflows it.
 *
 * <p>Let t be its direction along the interfaces and s = y × t. Then ψ, which is E or H along s,
 * and χ = ψ′/μ or ψ′/ε are continuous.
 */
public final class StackWave {
  /** ψ and χ are these times exp(log). */
  record State(Complex psi, Complex chi, Complex log) {}

  private final Stack stack;
  private final Wave wave;
  private final Complex kx;
  private final boolean magnetic;

  /** 1 if it leaves downwards, and so is carried up; else −1. */
  private final int sense;

  private final Complex[] normal;
  private final State[] atLevels;

  /**
   * @param kx real, unless only its {@link #incoming} amplitude is wanted
   * @param magnetic whether H lies along s, and not E
   */
  public StackWave(Stack stack, Wave wave, Complex kx, boolean magnetic, boolean downwards) {
    this.stack = stack;
    this.wave = wave;
    this.kx = kx;
    this.magnetic = magnetic;
    sense = downwards ? 1 : -1;
    normal = new Complex[stack.media().size()];
    Arrays.setAll(normal, layer -> Stack.normalWavenumber(wave, stack.media().get(layer), kx));
    int count = stack.levels().size();
    atLevels = new State[count];
    int first = downwards ? count - 1 : 0;
    atLevels[first] =
        (downwards && stack.floor().isPresent())
            ? onFloor(stack.floor().get())
            : leaving(downwards ? count : 0, 0);
    for (int level = first - sense; level >= 0 && level < count; level -= sense) {
      State carried =
          carried(
              atLevels[level + sense],
              downwards ? level + 1 : level,
              Math.abs(height(level) - height(level + sense)));
      double size = carried.psi.abs() + carried.chi.abs() / wave.wavenumber();
      atLevels[level] =
          new State(
              carried.psi.times(1 / size),
              carried.chi.times(1 / size),
              carried.log.plus(Complex.of(Math.log(size))));
    }
  }

  private double height(int level) {
    return stack.levels().get(level);
  }

  private Complex weight(int layer) {
    return magnetic ? stack.media().get(layer).epsilon() : stack.media().get(layer).mu();
  }

  private State onFloor(Complex law) {
    Complex soft = magnetic ? law : Complex.ONE.minus(law);
    return new State(
        soft, Complex.ONE.minus(soft).times(new Complex(0, wave.wavenumber())), Complex.ZERO);
  }

  /** At a depth into the half space by which it leaves. */
  private State leaving(int layer, double depth) {
    Complex rate = Complex.J.times(normal[layer]);
    return new State(Complex.ONE, rate.over(weight(layer)).times(sense), rate.times(-depth));
  }

  private State carried(State from, int layer, double distance) {
    Complex phase = Complex.J.times(normal[layer]).times(distance);
    Complex echo = phase.times(-2).exp();
    // cos(q·d) and sin(q·d)/q, both over exp(j·q·d).
    Complex cos = Complex.ONE.plus(echo).times(0.5);
    Complex sinc =
        (phase.absSquared() < 1e-6 ? series(phase) : Complex.ONE.minus(echo).over(phase.times(2)))
            .times(sense * distance);
    Complex square = normal[layer].times(normal[layer]);
    return new State(
        cos.times(from.psi).plus(sinc.times(weight(layer)).times(from.chi)),
        cos.times(from.chi).minus(sinc.times(square).over(weight(layer)).times(from.psi)),
        from.log.plus(phase));
  }

  /** (1 − exp(−2z))/2z. */
  private static Complex series(Complex z) {
    Complex sum = Complex.ONE;
    for (int n = 6; n > 1; n--) {
      sum = Complex.ONE.minus(sum.times(z).times(2.0 / n));
    }
    return sum;
  }

  private State state(double y, int layer) {
    int level = sense > 0 ? layer : layer - 1;
    if (level < 0 || level == atLevels.length) {
      return leaving(layer, Math.abs(y - height(level - sense)));
    }
    return carried(atLevels[level], layer, Math.abs(y - height(level)));
  }

  /** The logarithm of about its size at a height above any floor. */
  public Complex log(double y) {
    return state(y, stack.layerAt(y)).log;
  }

  /** Its field at x = 0, over exp(log); zero in a floor. */
  public Field at(double y, Complex log) {
    int layer = stack.layerAt(y);
    return layer == normal.length ? Field.ZERO : field(state(y, layer), layer, log);
  }

  /**
   * The plane wave that leaves, as it would be at the origin, over exp(log). There is no floor in
   * its way.
   */
  public Field leavingAtOrigin(Complex log) {
    int layer = sense > 0 ? atLevels.length : 0;
    return field(leaving(layer, sense * height(sense > 0 ? layer - 1 : 0)), layer, log);
  }

  /**
   * For one that leaves downwards: 2j·q times the amplitude that arrives at the first interface,
   * but for a positive factor and the layers' phases.
   */
  public Complex incoming() {
    return Complex.J.times(normal[0]).over(weight(0)).times(atLevels[0].psi).plus(atLevels[0].chi);
  }

  /**
   * The factor and the log with which {@link #at} has a unit wave coming to the origin from above.
   */
  Complex unitFactor() {
    // A grazing wave and its reflection cancel, unless nothing turns them round.
    return incoming().abs() == 0
        ? Complex.of(2).over(atLevels[0].psi)
        : Complex.J.times(normal[0]).times(2).over(incoming());
  }

  Complex unitLog() {
    return atLevels[0].log.minus(Complex.J.times(normal[0]).times(height(0)));
  }

  /** The reflection of that unit wave, as it would be at the origin. */
  Field reflected() {
    Complex rate = Complex.J.times(normal[0]);
    Complex psi = unitFactor().times(atLevels[0].psi).minus(Complex.ONE);
    return field(
        new State(psi, rate.negate().times(psi), rate.times(2 * height(0))), 0, Complex.ZERO);
  }

  /** The unit vector t, as its x and z. */
  Point heading() {
    double along = Math.hypot(kx.re(), wave.axial());
    return along == 0 ? new Point(1, 0) : new Point(kx.re() / along, -wave.axial() / along);
  }

  private Field field(State state, int layer, Complex log) {
    Complex scale = state.log.minus(log).exp();
    Complex psi = state.psi.times(scale);
    double sign = (magnetic ? -1 : 1) / wave.wavenumber();
    Complex along = state.chi.times(scale).times(new Complex(0, -sign));
    Complex up = psi.times(sign * Math.hypot(kx.re(), wave.axial())).over(weight(layer));
    Point t = heading();
    return magnetic
        ? new Field(
            along.times(t.x()),
            up,
            along.times(t.y()),
            psi.times(t.y()),
            Complex.ZERO,
            psi.times(-t.x()))
        : new Field(
            psi.times(t.y()),
            Complex.ZERO,
            psi.times(-t.x()),
            along.times(t.x()),
            up,
            along.times(t.y()));
  }
}
