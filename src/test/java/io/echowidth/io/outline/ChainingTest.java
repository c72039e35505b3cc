package io.echowidth.io.outline;

import static io.echowidth.io.outline.Dxf.line;
import static io.echowidth.io.outline.Outlines.closed;
import static io.echowidth.io.outline.Outlines.length;
import static io.echowidth.io.outline.Outlines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainingTest {
  private static final String THREE_SIDES = line(0, 0, 2, 0) + line(2, 2, 2, 0) + line(2, 2, 0, 2);

  private static List<Double> lengths(ImportedOutline outline, boolean closed) {
    return outline.contours().stream()
        .filter(contour -> contour.closed() == closed)
        .map(contour -> Math.rint(1e3 * Contours.length(List.of(contour))) / 1e3)
        .toList();
  }

  @Test
  void chainsShuffledPiecesIntoNestedLoops() {
    SplittableRandom random = new SplittableRandom(8);
    List<String> pieces = new ArrayList<>();
    int sides = 5000;
    for (int i = 0; i < 2 * sides; i++) {
      double radius = i < sides ? 1 : 2;
      int flip = random.nextInt(2);
      double a = 2 * Math.PI * (i + flip) / sides;
      double b = 2 * Math.PI * (i + 1 - flip) / sides;
      pieces.add(
          line(
              radius * Math.cos(a),
              radius * Math.sin(a),
              radius * Math.cos(b),
              radius * Math.sin(b)));
    }
    Collections.shuffle(pieces, random);
    ImportedOutline outline = read(Dxf.text(String.join("", pieces)));
    assertThat(lengths(outline, true)).containsExactlyInAnyOrder(6.283, 12.566);
    assertThat(outline.notices()).isEmpty();
  }

  @Test
  void keepsFinsAndInnerWallsAsSheets() {
    String square = THREE_SIDES + line(0, 2, 0, 0);
    String disc = "0 ARC 10 6 20 2 40 1 50 180 51 0 0 ARC 10 6 20 2 40 1 50 0 51 180 ";
    ImportedOutline outline =
        read(Dxf.text(line(0, 0, 2, 2) + square + line(2, 2, 5, 2) + disc + line(7, 2, 8, 2)));
    assertThat(lengths(outline, true)).containsExactlyInAnyOrder(8.0, 6.283);
    assertThat(lengths(outline, false)).containsExactlyInAnyOrder(5.828, 1.0);
  }

  @Test
  void joinsEndsThatWereRoundedApart() {
    ImportedOutline outline = read(Dxf.text(THREE_SIDES + line(0, 2.00005, 0, 0)));
    assertThat(outline.shape()).isInstanceOf(Shape.Polygon.class);
    assertThat(outline.notices()).singleElement().asString().contains("widest gap was 0.00005");
  }

  @Test
  void reportsAGapOrBridgesItOnRequest() {
    String text = Dxf.text(THREE_SIDES + line(0, 2, 0, 0.01));
    assertThat(read(text).notices())
        .anyMatch(notice -> notice.contains("a gap of 0.01 from (0, 0) to (0, 0.01)"));
    assertThat(lengths(read(text), false)).containsExactly(7.99);
    assertThat(lengths(read(text, closed(true)), true)).containsExactly(8.0);
  }

  @Test
  void usesARepeatedPieceOnce() {
    ImportedOutline outline = read(Dxf.text(THREE_SIDES + line(0, 2, 0, 0) + line(2, 0, 0, 0)));
    assertThat(outline.shape()).isInstanceOf(Shape.Polygon.class);
    assertThat(outline.notices()).singleElement().asString().contains("drawn twice");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 CIRCLE 10 1.00001 20 1 40 0.5",
        "0 CIRCLE 10 1 20 1 40 0.500001",
        "0 ARC 10 1 20 1.00001 40 0.5 50 30 51 99 0 ARC 10 1 20 1.00001 40 0.5 50 99 51 30",
        "0 LINE 10 0.00001 20 0.00001 11 2.00001 21 -0.00001"
      })
  void usesOnceWhatIsDrawnTwiceButForRounding(String again) {
    String plate = THREE_SIDES + line(0, 2, 0, 0) + "0 CIRCLE 10 1 20 1 40 0.5 ";
    ImportedOutline outline = read(Dxf.text(plate + again));
    assertThat(outline.shape()).isEqualTo(read(Dxf.text(plate)).shape());
    assertThat(outline.notices()).singleElement().asString().contains("drawn twice");
  }

  @Test
  void usesASheetOnceThatIsDrawnTwiceButForRounding() {
    assertThat(read(Dxf.text(line(0, 0, 1, 0) + line(0, 1e-5, 1, 1e-5))).shape())
        .isInstanceOf(Shape.Polyline.class);
  }

  @Test
  void keepsAThinWall() {
    ImportedOutline outline =
        read(Dxf.text("0 CIRCLE 10 0 20 0 40 1 0 CIRCLE 10 0 20 0 40 0.9999"));
    assertThat(outline.repeats()).isZero();
    assertThat(outline.notices()).singleElement().asString().contains("thin wall");
  }

  /** Each is the side from (0, 2) to (0, 0), and then the one from there to (2, 0). */
  @ParameterizedTest
  @CsvSource({
    "2, -0.03, -0.01, 2",
    "2, 0, -0.01, 2",
    "2, -0.03, 0, 2",
    "2, 0.002, -0.01, 2",
    "2.02, -0.03, -0.01, 2.01"
  })
  void cutsBackLinesThatOvershoot(double top, double bottom, double left, double right) {
    String sides =
        line(2, 0, 2, 2) + line(2, 2, 0, 2) + line(0, top, 0, bottom) + line(left, 0, right, 0);
    ImportedOutline outline = read(Dxf.text(sides), closed(true));
    assertThat(outline.shape()).isInstanceOf(Shape.Polygon.class);
    assertThat(length(outline)).isCloseTo(8, within(1e-9));
    assertThat(outline.notices()).isNotEmpty().allMatch(notice -> notice.contains("cut back"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 ARC 10 0 20 0 40 1 50 -1 51 91",
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0.9998476951563913 20 -0.01745240643728351"
            + " 41 1 10 1.017920191070792 20 1.017920191070792 41 0.6946583704589973"
            + " 10 -0.01745240643728351 20 0.9998476951563913 41 1"
      })
  void cutsBackCurvesThatOvershoot(String arc) {
    String sides = line(1.01, 0, 0, 0) + line(0, 0, 0, 1.02);
    ImportedOutline quarter = read(Dxf.text(sides + arc), closed(true));
    assertThat(quarter.faults()).isEmpty();
    assertThat(length(quarter)).isCloseTo(2 + Math.PI / 2, within(1e-9));
  }

  @Test
  void cutsBackALineThatRunsPastATangentArc() {
    String sides = line(0, 0, 0, 1) + line(0, 1, 1.02, 1) + line(2, 0, 0, 0);
    assertThat(length(read(Dxf.text(sides + "0 ARC 10 1 20 0 40 1 50 0 51 90"), closed(true))))
        .isCloseTo(4 + Math.PI / 2, within(1e-9));
  }

  @Test
  void runsASheetTheWayItsFirstPieceWasDrawn() {
    assertThat(read(Dxf.text(line(1, 1, 1, 0) + line(0, 0, 1, 0) + line(1, 1, 0, 1))).shape())
        .isEqualTo(
            new Shape.Polyline(
                List.of(new Point(0, 1), new Point(1, 1), new Point(1, 0), Point.ORIGIN)));
  }
}
