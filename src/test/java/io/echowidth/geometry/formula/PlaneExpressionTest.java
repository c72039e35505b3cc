package io.echowidth.geometry.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.geometry.spatial.Bounds;
import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlaneExpressionTest {
  static Stream<String> expressions() {
    return Stream.concat(
        Stream.of(Operations.names().split(", ", -1))
            .map(name -> name + (Operations.arity(name) == 1 ? "(x*y - y)" : "(x, y - x)")),
        Stream.of("x^2 - y^3", "-x^-2", "x^0.5", "2^y", "x/y", "x % 0.7", "+x*pi - e"));
  }

  @ParameterizedTest
  @MethodSource("expressions")
  void valuesAreThoseOfACurvesExpressionAndLieWithinTheBounds(String text) {
    PlaneExpression plane = new PlaneExpression("f", text);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      Bounds box =
          Bounds.around(
              random.nextDouble(-3, 3),
              random.nextDouble(-3, 3),
              Math.pow(10, random.nextDouble(-3, 0.5)));
      double x = random.nextDouble(box.minX(), box.maxX());
      double y = random.nextDouble(box.minY(), box.maxY());
      double value = plane.at(x, y);
      double wanted =
          new Expression("f", text.replaceAll("\\bx\\b", "t").replaceAll("\\by\\b", "(" + y + ")"))
              .at(x, 0, new ArrayList<>())
              .value();
      if (Double.isFinite(wanted)) {
        double slack = 1e-12 * (1 + Math.abs(wanted));
        assertThat(value)
            .isCloseTo(wanted, within(slack))
            .isBetween(plane.over(box).low() - slack, plane.over(box).high() + slack);
      }
    }
  }
}
