package io.echowidth.io.outline;

import static io.echowidth.io.outline.Outlines.SMOOTH;
import static io.echowidth.io.outline.Outlines.length;
import static io.echowidth.io.outline.Outlines.polygon;
import static io.echowidth.io.outline.Outlines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothingTest {
  /** The stations of old tables, from the nose to the tail. */
  private static final double[] STATIONS = {
    0, 0.0125, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1
  };

  private static List<Point> section(DoubleUnaryOperator upper, DoubleUnaryOperator lower) {
    List<Point> points = new ArrayList<>(List.of(Point.ORIGIN));
    for (int i = 1; i < STATIONS.length; i++) {
      points.addFirst(new Point(STATIONS[i], upper.applyAsDouble(STATIONS[i])));
      points.add(new Point(STATIONS[i], 0 - lower.applyAsDouble(STATIONS[i])));
    }
    return points;
  }

  private static List<Point> airfoil(double thickness) {
    DoubleUnaryOperator half = x -> thickness * Math.sqrt(x) * (1 - x);
    return section(half, half);
  }

  private static ImportedOutline smooth(List<Point> points) {
    return read(
        points.stream().map(p -> p.x() + " " + p.y()).collect(Collectors.joining("\n")), SMOOTH);
  }

  @Test
  void smoothsACircleToFourthOrder() {
    double coarse = 2 * Math.PI - length(read(polygon(16, "%s %s"), SMOOTH));
    double fine = 2 * Math.PI - length(read(polygon(32, "%s %s"), SMOOTH));
    assertThat(coarse / fine).isBetween(15.0, 18.0);
    assertThat(fine).isBetween(0.0, 2e-5);
  }

  @Test
  void keepsCornersAndStraightSides() {
    assertThat(length(read("0 0\n1 0\n2 0\n2 1\n0 1", SMOOTH))).isEqualTo(6);
    String halfDisc = polygon(64, "%s %s").lines().limit(33).collect(Collectors.joining("\n"));
    assertThat(length(read(halfDisc, SMOOTH))).isCloseTo(2 + Math.PI, within(1e-5));
  }

  @Test
  void roundsAnAirfoilsNoseButNotItsBluntEdge() {
    StringBuilder text = new StringBuilder();
    for (int i = -20; i <= 20; i++) {
      double x = Math.pow(i / 20.0, 2);
      text.append(x).append(' ').append(0.15 * i / 20 * (1.01 - x)).append('\n');
    }
    assertThat(read(text.toString(), SMOOTH).contours().getFirst().pieces())
        .hasExactlyElementsOfTypes(Contour.Spline.class, Contour.Line.class);
  }

  @Test
  void roundsACoarseNoseDespiteAMistypedPoint() {
    List<Point> thin =
        section(x -> 0.12 * Math.sqrt(x) * (1 - x), x -> 0.15 * x * Math.pow(1 - x, 6));
    List<Point> mistyped = airfoil(0.25);
    mistyped.set(18, new Point(0.025, -0.043));
    for (List<Point> points : List.of(thin, mistyped)) {
      assertThat(smooth(points).notes()).containsExactly("f:1: smooth keeps the corner at (1, 0)");
    }
  }

  @Test
  void keepsTheNoseOfAWedgeAndOfALens() {
    DoubleUnaryOperator wedge = x -> Math.min(0.5 * x, (1 - x) / 18);
    DoubleUnaryOperator lens = x -> 0.5 * x * (1 - x);
    for (DoubleUnaryOperator half : List.of(wedge, lens)) {
      assertThat(smooth(section(half, half)).notes()).singleElement().asString().contains("(0, 0)");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void keepsTheSideAcrossACoveStraight(int missing) {
    List<Point> points = airfoil(0.2).subList(0, 2 * STATIONS.length - 1 - missing);
    assertThat(smooth(points).contours().getFirst().pieces())
        .contains(new Contour.Line(points.getLast(), points.getFirst()));
  }

  @Test
  void keepsABridgeOfADrawingStraight() {
    StringBuilder arc = new StringBuilder("0 LWPOLYLINE ");
    polygon(64, "10 %s 20 %s ").lines().limit(61).forEach(arc::append);
    ImportedOutline outline =
        read(
            Dxf.text(arc.toString()),
            new OutlineFile.Options(true, Optional.of(true), Optional.empty()));
    assertThat(length(outline))
        .isCloseTo(15 * Math.PI / 8 + 2 * Math.sin(Math.PI / 16), within(1e-5));
  }

  @Test
  void letsBothSurfacesShareTheirLastSide() {
    List<Point> points = airfoil(0.2);
    points.addFirst(new Point(1.01, -0.001));
    points.add(points.getFirst());
    ImportedOutline outline = smooth(points);
    assertThat(outline.notices()).isEmpty();
    assertThat(length(outline) - length(smooth(airfoil(0.2))))
        .isCloseTo(2 * Math.hypot(0.01, 0.001), within(1e-12));
  }

  @Test
  void straightensSidesWhereTheSplineWouldCrossItself() {
    DoubleUnaryOperator half = x -> x > 0.85 ? 1e-4 * (1 - x) : 0.1 * Math.sqrt(x) * (1 - x);
    ImportedOutline outline = smooth(section(half, half));
    assertThat(outline.faults()).isEmpty();
    assertThat(outline.notices()).singleElement().asString().contains("would cross itself");
  }
}
