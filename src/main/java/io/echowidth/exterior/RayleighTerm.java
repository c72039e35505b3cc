package io.echowidth.exterior;

import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.geometry.Cell;
import io.echowidth.green.Stack;
import io.echowidth.green.StackWave;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.result.Order;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One term exp(−j·kx·x) of the field above or below a periodic cell: two waves that leave through
 * the strata.
 */
final class RayleighTerm {
  /** An order whose kx is within this share of the wavenumber grazes, and is not listed. */
  private static final double GRAZING = 1e-13;

  /** Further off than this, rounding does not show in its root. */
  private static final double NEARLY_GRAZING = 1e-6;

  final int number;
  final double kx;

  /** From g on the lid to minus the two waves' amplitudes, and to minus their Ez and Hz there. */
  final TwoByTwo amplitudes;

  final TwoByTwo response;

  private final Surround surround;
  private final Cell.Side side;
  private final Pattern load;
  private final List<StackWave> waves;
  private final List<Complex> logs;

  /** The load has the Y of each field. */
  RayleighTerm(Surround surround, Cell.Side side, Pattern load, int number, double kx) {
    this.surround = surround;
    this.side = side;
    this.load = load;
    this.number = number;
    this.kx = kx;
    double height = side == Cell.Side.TOP ? surround.cell.box().maxY() : surround.cell.box().minY();
    waves =
        Stream.of(false, true)
            .map(
                magnetic ->
                    new StackWave(
                        surround.stack,
                        surround.wave,
                        Complex.of(kx),
                        magnetic,
                        side != Cell.Side.TOP))
            .toList();
    logs = waves.stream().map(wave -> wave.log(height)).toList();
    List<Field> onLid =
        List.of(
            waves.getFirst().at(height, logs.getFirst()),
            waves.getLast().at(height, logs.getLast()));
    amplitudes = new TwoByTwo(loaded(onLid.getFirst()), loaded(onLid.getLast())).inverse();
    response = axial(onLid.getFirst(), onLid.getLast()).times(amplitudes);
  }

  private static TwoByTwo axial(Field one, Field other) {
    return new TwoByTwo(new Pattern(one.ez(), one.hz()), new Pattern(other.ez(), other.hz()));
  }

  /** The a + Y·u of a field on the lid. */
  Pattern loaded(Field field) {
    return new Pattern(
        Surround.flux(field, side, true).plus(load.tm().times(field.ez())),
        Surround.flux(field, side, false).plus(load.te().times(field.hz())));
  }

  /** At x = 0, for a g on the lid. */
  Field at(double y, Pattern drive) {
    Pattern minus = amplitudes.times(drive);
    return waves
        .getFirst()
        .at(y, logs.getFirst())
        .times(minus.tm().negate())
        .plus(waves.getLast().at(y, logs.getLast()).times(minus.te().negate()));
  }

  /** The medium into which it leaves, if it propagates there. */
  Optional<Medium> outlet() {
    return (side == Cell.Side.TOP
            ? Optional.of(surround.stack.media().getFirst())
            : surround.stack.transparentBottom())
        .filter(
            medium ->
                Math.abs(kx) < (1 - GRAZING) * Math.abs(surround.wave.transverse(medium).re()));
  }

  /** For one that has an outlet: from g on the lid to minus the amplitudes of its order. */
  TwoByTwo order() {
    Complex scale = Complex.of(1 / surround.wave.sinTheta());
    return axial(
            waves.getFirst().leavingAtOrigin(logs.getFirst()).times(scale),
            waves.getLast().leavingAtOrigin(logs.getLast()).times(scale))
        .times(amplitudes);
  }

  /**
   * That order with some amplitudes, for an incident wave of unit amplitude from an angle with this
   * sine.
   */
  Order order(Pattern amplitude, double sine) {
    Medium medium = outlet().orElseThrow();
    Wave wave = surround.wave;
    double normal = Stack.normalWavenumber(wave, medium, Complex.of(kx)).re();
    double power =
        medium.epsilon().re() * amplitude.tm().absSquared()
            + medium.mu().re() * amplitude.te().absSquared();
    double efficiency =
        normal * power * wave.transverse() / (wave.transverse(medium).absSquared() * sine);
    // In a medium of negative index the power runs against the phase.
    double phi =
        Math.toDegrees(Math.atan2(side.alongX * Math.abs(normal), Math.signum(normal) * kx));
    return new Order(
        side != Cell.Side.TOP,
        number,
        phi < 0 ? phi + 360 : phi,
        amplitude.tm(),
        amplitude.te(),
        efficiency);
  }

  /** The same with the last digit of kx changed either way, if it all but grazes; else none. */
  List<RayleighTerm> rounded() {
    Medium half =
        side == Cell.Side.TOP
            ? surround.stack.media().getFirst()
            : surround.stack.media().getLast();
    return Math.abs(1 - Math.abs(kx) / surround.wave.transverse(half).abs()) < NEARLY_GRAZING
        ? DoubleStream.of(Math.nextUp(kx), Math.nextDown(kx))
            .mapToObj(other -> new RayleighTerm(surround, side, load, number, other))
            .toList()
        : List.of();
  }
}
