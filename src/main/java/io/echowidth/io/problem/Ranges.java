package io.echowidth.io.problem;

import io.echowidth.io.text.FrequencyUnit;
import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Numbers;
import io.echowidth.problem.FreeSpace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Sets of numbers: one value, a range, or a list of either. Ranges are stepped in decimal. */
final class Ranges {
  /** The elementary charge over Planck's constant. */
  private static final double HERTZ_PER_ELECTRONVOLT = 1.602176634e-19 / 6.62607015e-34;

  private enum Scale {
    LINEAR,
    LOG
  }

  /** How close to the end, in steps, counts as reaching it; a step such as 1/3 is typed short. */
  private static final BigDecimal SLACK = new BigDecimal("1e-6");

  private Ranges() {}

  static List<Double> angles(Value value) {
    return read(value, Section.RANGE, Limits.ANGLES, Value::real);
  }

  /** The frequencies in Hz that {@code frequency} or {@code wavelength} stands for. */
  static List<Double> frequencies(Value value, LengthUnit unit) {
    if (value.key().equals("frequency")) {
      return read(value, Section.SWEEP, Limits.FREQUENCIES, Ranges::hertz);
    }
    List<Double> hertz = new ArrayList<>();
    for (double length : read(value, Section.SWEEP, Limits.FREQUENCIES, v -> metres(v, unit))) {
      hertz.add(FreeSpace.SPEED / length);
    }
    return hertz;
  }

  static double hertz(Value value) {
    String expected = "a positive number, bare or with Hz, kHz, MHz, GHz, THz or eV";
    String symbol = suffix(value.text(expected));
    if (symbol.equalsIgnoreCase("eV")) {
      return magnitude(value, expected) * HERTZ_PER_ELECTRONVOLT;
    }
    Optional<FrequencyUnit> unit = FrequencyUnit.named(symbol.isEmpty() ? "Hz" : symbol);
    double number = magnitude(value, expected);
    if (unit.isEmpty() || !Double.isFinite(unit.get().toHertz(number))) {
      throw value.mustBe(expected);
    }
    return unit.get().toHertz(number);
  }

  /** A frequency that may be zero. */
  static double damping(Value value) {
    String text = value.text("a frequency");
    boolean zero = Numbers.real(text.substring(0, text.length() - suffix(text).length())) == 0;
    return zero ? 0 : hertz(value);
  }

  static double seconds(Value value) {
    String expected = "a positive number, bare or with s, ms, us, ns, ps or fs";
    String symbol = suffix(value.text(expected)).replace('µ', 'u').replace('μ', 'u');
    int thousands =
        List.of("s", "ms", "us", "ns", "ps", "fs").indexOf(symbol.isEmpty() ? "s" : symbol);
    if (thousands < 0) {
      throw value.mustBe(expected);
    }
    return BigDecimal.valueOf(magnitude(value, expected))
        .scaleByPowerOfTen(-3 * thousands)
        .doubleValue();
  }

  static double metres(Value value, LengthUnit otherwise) {
    String expected = "a positive number, bare or with a unit such as mm";
    String symbol = suffix(value.text(expected));
    Optional<LengthUnit> unit =
        symbol.isEmpty() ? Optional.of(otherwise) : LengthUnit.named(symbol);
    double number = magnitude(value, expected);
    if (unit.isEmpty()) {
      throw value.mustBe(expected);
    }
    return BigDecimal.valueOf(number)
        .multiply(BigDecimal.valueOf(unit.get().metres()))
        .doubleValue();
  }

  private static double magnitude(Value value, String expected) {
    String text = value.text(expected);
    double number = Numbers.real(text.substring(0, text.length() - suffix(text).length()));
    if (!(number > 0 && Double.isFinite(number))) {
      throw value.notANumber(expected);
    }
    return number;
  }

  private static String suffix(String text) {
    int start = text.length();
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start);
  }

  static List<Double> read(
      Value value, Section section, int limit, ToDoubleFunction<Value> number) {
    List<Double> all = new ArrayList<>();
    for (Value item : value.items(limit)) {
      if (item.isMapping()) {
        all.addAll(range(item, item.keys(section), limit, number));
      } else {
        all.add(number.applyAsDouble(item));
      }
      value.requireAtMost(all.size(), limit);
    }
    return all;
  }

  private static List<Double> range(
      Value whole, KeyReader keys, int limit, ToDoubleFunction<Value> number) {
    double from = number.applyAsDouble(keys.get("from"));
    double to = number.applyAsDouble(keys.get("to"));
    boolean logarithmic =
        keys.has("scale") && keys.get("scale").choice(Scale.values()) == Scale.LOG;
    if (keys.oneOf("step", "points").equals("points")) {
      int count = keys.get("points").count(limit);
      if ((count == 1) != (from == to)) {
        throw keys.get("points").mustBe(from == to ? "1 where from equals to" : "at least 2");
      }
      return logarithmic ? geometric(from, to, count) : even(from, to, count);
    }
    Value stepValue = keys.get("step");
    if (logarithmic) {
      throw stepValue.invalid("scale: log takes points, not step");
    }
    double step = number.applyAsDouble(stepValue);
    if (step == 0 || (step < 0 && to > from)) {
      throw stepValue.mustBe("positive");
    }
    // From 350 to 10 may mean through 0 or back through 180. Sweeps take no negative step.
    if (step > 0 && to < from && !List.of("frequency", "wavelength").contains(whole.key())) {
      throw stepValue.mustBe("negative where to is below from");
    }
    whole.requireAtMost(Math.abs((to - from) / step), limit);
    return stepped(from, to, Math.copySign(step, to - from));
  }

  private static List<Double> stepped(double from, double to, double step) {
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal stride = BigDecimal.valueOf(step);
    BigDecimal steps = BigDecimal.valueOf(to).subtract(start).divide(stride, MathContext.DECIMAL64);
    BigDecimal whole = steps.add(SLACK).setScale(0, RoundingMode.FLOOR);
    int last = whole.intValue();
    List<Double> values = new ArrayList<>(last + 1);
    for (int i = 0; i <= last; i++) {
      values.add(start.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue());
    }
    if (last > 0 && steps.subtract(whole).compareTo(SLACK) < 0) {
      values.set(last, to);
    }
    return values;
  }

  private static List<Double> even(double from, double to, int count) {
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal span = BigDecimal.valueOf(to).subtract(start);
    BigDecimal gaps = BigDecimal.valueOf(count - 1L);
    List<Double> values = new ArrayList<>(count);
    for (int i = 0; i < count - 1; i++) {
      BigDecimal sum = start.multiply(gaps).add(span.multiply(BigDecimal.valueOf(i)));
      double whole = sum.doubleValue();
      // Where the sum is a double, as for whole hertz, one division rounds alike and far sooner.
      boolean exact = Double.isFinite(whole) && new BigDecimal(whole).compareTo(sum) == 0;
      values.add(
          exact ? whole / (count - 1) : sum.divide(gaps, MathContext.DECIMAL128).doubleValue());
    }
    values.add(to);
    return values;
  }

  private static List<Double> geometric(double from, double to, int count) {
    List<Double> values = new ArrayList<>(count);
    for (double exponent : even(Math.log10(from), Math.log10(to), count)) {
      values.add(Math.pow(10, exponent));
    }
    values.set(0, from);
    values.set(count - 1, to);
    return values;
  }
}
