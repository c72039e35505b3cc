package io.echowidth.io.outline;

import static io.echowidth.io.outline.Outlines.AS_DRAWN;
import static io.echowidth.io.outline.Outlines.SMOOTH;
import static io.echowidth.io.outline.Outlines.assertBounds;
import static io.echowidth.io.outline.Outlines.assertSurvivesDamage;
import static io.echowidth.io.outline.Outlines.bytes;
import static io.echowidth.io.outline.Outlines.closed;
import static io.echowidth.io.outline.Outlines.group;
import static io.echowidth.io.outline.Outlines.length;
import static io.echowidth.io.outline.Outlines.polygon;
import static io.echowidth.io.outline.Outlines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointListTest {
  private static final String SELIG = "1 0\n0.5 0.125\n0 0\n0.5 -0.25\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SELIG,
        "E168  (12.45%)\nsecond title, 2 of 3\n1.0\t0\n.5\t.125\n.5 .125\n0 0\n.5 -.25\n1 0\n\nA remark.\n1 -> 2",
        "Lednicer\n3. 3.\n\n0 0\n0.5 0.125\n1 0\n\n0 0\n0.5 -0.25\n1 0",
        "Wrong counts\n17 5\n0 0\n0.5 0.125\n1 0\n0 0\n0.5 -0.25\n1 0",
        "Upper\n0 0\n0.5 0.125\n1 0\nLower\n0 0\n0.5 -0.25\n1 0",
        "MSES\n-2.0 3.0 -2.5 3.5\n" + SELIG,
        "4\n1.0D0 0.0D0\n5.0D-1 1.25D-1\n0 0 ! nose\n0.5000-0.2500",
        "\ufeffsep=;\r\nX;Y\r\n1;0\r\n0,5;0,125\r\n;\r\n0;0\r\n0,5;−0,25\r\n",
        "1 0\n0,5 0,125\n0 0\n0,5 -0,25",
        "\"1\",\"0\"\n\"0,5\",\"0,125\"\n0,0\n\"0,5\",\"-0,25\"",
        "# y x\n0 1\n0.125 0.5\n0 0\n-0.25 0.5",
        "name,x/c,y/c,cp\na,1,0,7\nb,0.5,0.125,8\nc,0,0,9\nd,0.5,-0.25,1",
        ",x,y\n0,1,0\n1,0.5,0.125\n2,0,0\n3,0.5,-0.25",
        "1,1,0\n2,0.5,0.125\n3,0,0\n4,0.5,-0.25",
        "1,0,7\n0.5,0.125,7\n0,0,7\n0.5,-0.25,7",
        "1,0,0\n0.5,0,0.125\n0,0,0\n0.5,0,-0.25",
        "(1, 0)\n(0.5, 0.125)\n(0, 0)\n(0.5, -0.25)"
      })
  void readsEachLayoutAlike(String text) {
    assertThat(read(text).shape())
        .isEqualTo(
            new Shape.Polygon(
                List.of(
                    new Point(1, 0), new Point(0.5, 0.125), Point.ORIGIN, new Point(0.5, -0.25))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Title/1.0 ....../0.5 0.1/0 0/0.5 -0.1 | f:2: '1.0 ......' is not a pair",
        "1 0/O.5 0.1/0 0/0.5 -0.1 | f:2:",
        "1 0/0.5 0.1/see note/0 0/0.5 -0.1 | f:3:",
        "1 0/0.5 0.1/0 0/0.5 | f:4:",
        "1 0/0.5 0.1/0 0/nan nan | f:4:",
        "x,y/about 1,0/0.5,0.1/0,0/0.5,-0.1 | f:2:",
        "name,x,y/a,1,0/b,0.5,0.1/c,0,0/d,0.5,(0.1) | f:5:",
        "name,x,y/a,1,0/b,0.5,0.1/c,0,0/Total,1.5,0.1 | f:5: 'Total,1.5,0.1' sums up",
        "1 0/0.5 0.1 3/0 0/0.5 -0.1 | f:2:",
        "1,250;0/2,500;1/0;3 | decimal mark or a thousands mark",
        "1,5;0/2.5;1/0;3 | use one mark",
        "1;0/2;1/0;3/0,5 | f:4:",
        "1,0,0,0/0,5,0,1/0,0,0,0/0,5,-0,1 | semicolons",
        "5 0 0/0 1 0/0 0 1 | out of plane",
        "0 0/1 1/1 0/0 1 | crosses itself at (0.5, 0.5)",
        "0 0/1 1/0 0 | 3 different points",
        "only words | no points found"
      })
  void namesThePlaceAndTheCause(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesNoPointBeforeAnExponentForAThousandsMark() {
    assertBounds(
        read("1.000E+00 1.000E+00\n3.250E+00 1.000E+00\n1.000E+00 2.500E+00"), 1, 1, 3.25, 2.5);
  }

  @Test
  void takesWholeNumbersInTheFirstRowForAPoint() {
    assertThat(length(read("2 2\n0 2\n0 1\n0 0\n2 0"))).isEqualTo(8);
    assertBounds(read("100 0\n50 9\n20 7\n0 0\n50 -5\n100 0"), 0, -5, 100, 9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"999.0 999.0\n", "\n", "Flap\n", ""})
  void separatesOutlines(String divider) {
    String text = "0 0\n1 0\n1 1\n0 1\n0 0\n" + divider + "2 0\n4 0\n4 2\n2 2\n2 0";
    assertThat(read(text).contours()).hasSize(2);
    assertThat(length(read(text))).isEqualTo(12);
    assertThat(length(read(text, group("2")))).isEqualTo(8);
  }

  @Test
  void refusesOutlinesThatOverlap() {
    String text = "A\n0 0\n2 0\n2 2\n0 2\n0 0\nB\n1 1\n3 1\n3 3\n1 3\n1 1";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("cross each other");
    assertBounds(read(text, group("b")), 1, 1, 3, 3);
  }

  @Test
  void joinsATrailingEdgeThatCrossesByRounding() {
    ImportedOutline outline = read("1 0\n0.5 0.125\n0 0\n0.5 -0.25\n1.00001 0.00002");
    assertThat(outline.shape()).isEqualTo(read(SELIG).shape());
    assertThat(outline.notices()).singleElement().asString().contains("overshoots");
  }

  @Test
  void leavesASheetOpen() {
    assertThat(read("0 0\n3 4", closed(false)).shape())
        .isEqualTo(new Shape.Polyline(List.of(Point.ORIGIN, new Point(3, 4))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", ",\n", "\n# right\n", "\nRight strip\n"})
  void separatesSheets(String divider) {
    String text = "0 0\n1 0\n2 0\n" + divider + "3 0\n5 0";
    assertThat(length(read(text, closed(false)))).isEqualTo(4);
    assertThat(read(text, closed(false)).notices()).singleElement().asString().contains("2 sep");
  }

  @Test
  void separatesTitledSheetsThatLookLikeAnAirfoil() {
    assertThat(length(read("A\n0 1\n10 1\n20 1\nB\n0 0\n20 0", closed(false)))).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0\n\n1 0\n\n1 1\n", "0 0\n1 0\n\n1 0\n1 1"})
  void keepsOneSheetThatEmptyLinesDoNotPart(String text) {
    assertThat(read(text, closed(false)).shape())
        .isEqualTo(new Shape.Polyline(List.of(Point.ORIGIN, new Point(1, 0), new Point(1, 1))));
  }

  @Test
  void neverJoinsPartsUnseen() {
    assertThat(read("0 0\n1 0\n# next\n3 0\n4 0", closed(false)).notices())
        .singleElement()
        .asString()
        .startsWith("f:4: a straight side joins (1, 0) to (3, 0)");
    assertThat(read("0 0\n1 -1\n2 0\n\n2 3\n1 4\n0 3").notices())
        .singleElement()
        .asString()
        .contains("across an empty line");
    for (String text : List.of("0 0\n1 0\n\n3 0", "0 0\n\n1 0\n\n\n3 0\n\n4 0")) {
      assertThat(read(text, closed(false)).notices())
          .singleElement()
          .asString()
          .contains("joins (1, 0) to (3, 0)");
    }
  }

  @Test
  void warnsOfALostDecimalPoint() {
    assertThat(read(polygon(20, "%.4f %.4f").replaceFirst("1.0000", "10000")).notices())
        .anyMatch(notice -> notice.startsWith("f:1: the point (10000, 0) lies far"));
  }

  @Test
  void readsAHundredThousandPoints() {
    assertThat(length(read(polygon(100_000, "%s,%s")))).isCloseTo(2 * Math.PI, within(1e-8));
  }

  @Test
  void tellsOutlinesFromProblems(@TempDir Path directory) throws IOException {
    assertThat(OutlineFile.isOutline(Files.writeString(directory.resolve("a.txt"), SELIG)))
        .isTrue();
    assertThat(OutlineFile.isOutline(Files.writeString(directory.resolve("b.txt"), "objects: []")))
        .isFalse();
    assertThat(OutlineFile.isOutline(directory.resolve("c.YAML"))).isFalse();
  }

  @Test
  void survivesDamage() {
    assertSurvivesDamage(
        bytes("Wing\n4. 4.\n\n0 0\n.2 .1\n.6 .1\n1 0\n\n0 0\n.2 -.1\n.6 -.05\n1 0\n"), SMOOTH);
    assertSurvivesDamage(
        bytes("x (mm);y (mm);z\n1;0;0\n0,5;0,125;0\n0;0;0\n0,5;-0,25;0\n"), AS_DRAWN);
  }
}
