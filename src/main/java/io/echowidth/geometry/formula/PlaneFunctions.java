package io.echowidth.geometry.formula;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The operators and functions of a {@link PlaneExpression}, on numbers and on intervals. */
final class PlaneFunctions {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  record Unary(DoubleUnaryOperator value, UnaryOperator<Interval> range) {}

  record Binary(DoubleBinaryOperator value, BinaryOperator<Interval> range) {}

  private PlaneFunctions() {}

  static Unary unary(String name) {
    return switch (name) {
      case "+" -> monotonic(v -> v);
      case "-" -> monotonic(v -> -v);
      case "sin" -> new Unary(Math::sin, Interval::sin);
      case "cos" -> new Unary(Math::cos, Interval::cos);
      case "tan" -> new Unary(Math::tan, a -> a.sin().times(a.cos().inverse()));
      case "cot" -> new Unary(v -> 1 / Math.tan(v), a -> a.cos().times(a.sin().inverse()));
      case "sec" -> new Unary(v -> 1 / Math.cos(v), a -> a.cos().inverse());
      case "csc" -> new Unary(v -> 1 / Math.sin(v), a -> a.sin().inverse());
      case "asin" -> monotonic(Math::asin, -1, 1);
      case "acos" -> monotonic(Math::acos, -1, 1);
      case "atan" -> monotonic(Math::atan);
      case "sinh" -> monotonic(Math::sinh);
      case "cosh" -> new Unary(Math::cosh, a -> a.abs().map(Math::cosh));
      case "tanh" -> monotonic(Math::tanh);
      case "exp" -> monotonic(Math::exp);
      case "expm1" -> monotonic(Math::expm1);
      case "log", "ln" -> monotonic(Math::log, 0, ENDLESS);
      case "log10" -> monotonic(Math::log10, 0, ENDLESS);
      case "log2" -> monotonic(v -> Math.log(v) / Math.log(2), 0, ENDLESS);
      case "log1p" -> monotonic(Math::log1p, -1, ENDLESS);
      case "sqrt" -> monotonic(Math::sqrt, 0, ENDLESS);
      case "cbrt" -> monotonic(Math::cbrt);
      case "abs" -> new Unary(Math::abs, Interval::abs);
      case "sign", "sgn", "signum" -> monotonic(Math::signum);
      case "floor" -> monotonic(Math::floor);
      case "ceil" -> monotonic(Math::ceil);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static Binary binary(String name) {
    return switch (name) {
      case "+" -> new Binary(Double::sum, Interval::plus);
      case "-" -> new Binary((u, v) -> u - v, (a, b) -> a.plus(b.negate()));
      case "*" -> new Binary((u, v) -> u * v, Interval::times);
      case "/" -> new Binary((u, v) -> u / v, (a, b) -> a.times(b.inverse()));
      case "%", "mod" -> new Binary((u, v) -> u - v * Math.floor(u / v), PlaneFunctions::remainder);
      case "^", "pow" -> new Binary(Math::pow, Interval::pow);
      case "min" -> increasing(Math::min);
      case "max" -> increasing(Math::max);
      case "hypot" ->
          new Binary(
              Math::hypot, (a, b) -> increasing(Math::hypot).range().apply(a.abs(), b.abs()));
      case "atan2" -> new Binary(Math::atan2, PlaneFunctions::angle);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Unary monotonic(DoubleUnaryOperator function) {
    return monotonic(function, -ENDLESS, ENDLESS);
  }

  private static Unary monotonic(DoubleUnaryOperator function, double least, double most) {
    return new Unary(function, a -> a.clamped(least, most).map(function));
  }

  private static Binary increasing(DoubleBinaryOperator function) {
    return new Binary(
        function,
        (a, b) ->
            Interval.between(
                function.applyAsDouble(a.low(), b.low()),
                function.applyAsDouble(a.high(), b.high())));
  }

  private static Interval remainder(Interval a, Interval b) {
    Interval turns = a.times(b.inverse()).map(Math::floor);
    return turns.low() == turns.high() ? a.plus(b.times(turns).negate()) : b.union(Interval.of(0));
  }

  private static Interval angle(Interval y, Interval x) {
    if (y.holds(0) && x.low() <= 0) {
      return new Interval(-Math.PI, Math.PI);
    }
    return y.map(v -> Math.atan2(v, x.low())).union(y.map(v -> Math.atan2(v, x.high())));
  }
}
