package io.echowidth.io.outline;

import static io.echowidth.io.outline.Outlines.AS_DRAWN;
import static io.echowidth.io.outline.Outlines.assertBounds;
import static io.echowidth.io.outline.Outlines.assertSurvivesDamage;
import static io.echowidth.io.outline.Outlines.bytes;
import static io.echowidth.io.outline.Outlines.closed;
import static io.echowidth.io.outline.Outlines.group;
import static io.echowidth.io.outline.Outlines.length;
import static io.echowidth.io.outline.Outlines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DxfTest {
  private static final String QUARTER = "0 ARC 10 1 20 0 40 1 50 0 51 90 ";
  private static final String BLOCKS =
      "0 BLOCK 2 inner 10 1 20 0 "
          + QUARTER
          + "0 ENDBLK 0 BLOCK 2 outer 0 INSERT 2 INNER 41 -1 0 ENDBLK ";

  /** A half disc of radius 1 whose arc is the closing side. */
  private static final String HALF_DISC = "0 LWPOLYLINE 90 2 70 129 10 -1 20 0 10 1 20 0 42 1 ";

  private static final String RATIONAL_ARC =
      "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 1 20 0 41 1 10 1 20 1 41 0.7071067811865476 10 0 20 1 41 1 ";

  private static final String SAMPLER =
      HALF_DISC
          + RATIONAL_ARC
          + """
          0 INSERT 2 outer 10 9 20 9 50 30 70 2 44 5 0 TEXT 1 hello
          0 ELLIPSE 10 5 20 0 11 2 21 0 40 0.5 230 -1 0 CIRCLE 10 5 20 0 40 0.5
          0 POLYLINE 70 1 0 VERTEX 10 0 20 5 42 0.2 0 VERTEX 10 1 20 5 0 VERTEX 10 1 20 6 0 SEQEND
          0 SPLINE 11 0 21 9 11 1 21 10 11 2 21 9 0 LINE 10 2 20 9 11 0 21 9
          """;

  @ParameterizedTest
  @CsvSource({
    "0 CIRCLE 10 2 20 0 40 1, 2, 0, 1, -1, 3, 1",
    "0 ARC 10 0 20 0 40 1 50 270 51 90, 1, 0, 0, -1, 1, 1",
    "0 ARC 10 0 20 0 40 1 50 360 51 450, 0.5, 0, 0, 0, 1, 1",
    QUARTER + "230 -1, 0.5, 0, -2, 0, -1, 1",
    "0 LINE 10 1 20 0 11 4 21 4 230 -1, 0, 5, 1, 0, 4, 4",
    "0 ELLIPSE 10 1 20 0 11 1 21 0 40 1 41 0 42 3.141592653589793 230 -1, 1, 0, 0, -1, 2, 0",
    HALF_DISC + ", 1, 2, -1, 0, 1, 1",
    "0 POLYLINE 0 VERTEX 10 -1 20 0 42 -1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 1 20 0 0 SEQEND, 1, 0, -1, 0, 1, 1",
    RATIONAL_ARC + ", 0.5, 0, 0, 0, 1, 1",
    "0 SPLINE 11 0 21 0 11 3 21 4 11 9 21 12, 0, 15, 0, 0, 9, 12",
    "0 INSERT 2 outer 10 5 20 0 41 2 42 2 50 90, 1, 0, 3, -2, 5, 0",
    "0 INSERT 2 inner 41 2 42 2 50 90 70 2 71 3 44 10 45 5, 6, 0, -12, 0, 0, 12"
  })
  void drawsEachEntityExactly(
      String entity,
      double timesPi,
      double straight,
      double minX,
      double minY,
      double maxX,
      double maxY) {
    ImportedOutline outline = read(Dxf.text(BLOCKS, entity));
    assertThat(length(outline)).isCloseTo(timesPi * Math.PI + straight, within(1e-9));
    assertBounds(outline, minX, minY, maxX, maxY);
  }

  @Test
  void stretchesAnArcIntoAnEllipse() {
    // A quarter of the perimeter of the ellipse with half axes 2 and 1.
    assertThat(length(read(Dxf.text(BLOCKS, "0 INSERT 2 inner 41 2"))))
        .isCloseTo(9.688448220547675 / 4, within(1e-10));
  }

  @Test
  void readsBinaryAsText() {
    ImportedOutline text = read(Dxf.text(BLOCKS, SAMPLER));
    assertThat(text.unit()).contains(new ImportedOutline.Unit("mm", 1e-3));
    assertThat(text.notices()).contains("f: skipped annotations: 1 TEXT");
    for (boolean release12 : new boolean[] {true, false}) {
      assertThat(read(Dxf.binary(BLOCKS, SAMPLER, release12), AS_DRAWN).contours())
          .isEqualTo(text.contours());
    }
  }

  @Test
  void selectsALayerThroughBlocksAndCodePages() {
    String text =
        Dxf.text(BLOCKS, "0 INSERT 2 outer 8 Крыло 0 CIRCLE 8 \\U+00FCber 10 0 20 0 40 9");
    byte[] file = inCodePage(text, "ANSI_1251", "windows-1251");
    assertThat(length(read(file, group("крыло")))).isCloseTo(Math.PI / 2, within(1e-12));
    assertBounds(read(file, group("Über")), -9, -9, 9, 9);
    assertThat(read(file, AS_DRAWN).notices())
        .anyMatch(notice -> notice.contains("'über', 'Крыло'"));
    assertThatThrownBy(() -> read(file, group("tail"))).hasMessageContaining("'über'");
  }

  private static byte[] inCodePage(String text, String page, String charset) {
    return text.replace("$INSUNITS", "$DWGCODEPAGE\n3\n" + page + "\n9\n$INSUNITS")
        .getBytes(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "DOS932, Shift_JIS, 外形",
    "ANSI_932, Shift_JIS, 外形",
    "GB2312, GB2312, 轮廓",
    "BIG5, Big5, 輪廓",
    "KSC5601, EUC-KR, 윤곽",
    "JOHAB, Johab, 윤곽",
    "dos866, IBM866, Крыло",
    "ISO8859-2, ISO-8859-2, Skrzydło",
    "MACINTOSH, MacRoman, Flügel"
  })
  void readsNamesInEachCodePage(String page, String charset, String layer) {
    String text = Dxf.text(QUARTER + "0 CIRCLE 8 " + layer + " 10 0 20 0 40 9");
    assertBounds(read(inCodePage(text, page, charset), group(layer)), -9, -9, 9, 9);
  }

  @Test
  void readsEscapedAsianNamesAndSurveyFeet() {
    String text = Dxf.text("0 CIRCLE 8 \\M+18A4F 10 0 20 0 40 9").replace("70\r\n4", "70\r\n21");
    assertThat(read(text, group("外")).unit().orElseThrow().metres())
        .isCloseTo(0.3048006096, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 LWPOLYLINE 10 0 20 0 40 0 41 0.1 10 1 20 0",
        "0 LWPOLYLINE 10 0 20 0 40 0 41 0 10 1 20 0 40 0.1 10 1 20 1",
        "0 POLYLINE 41 0.1 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 0 SEQEND",
        "0 POLYLINE 0 VERTEX 10 0 20 0 41 0.1 0 VERTEX 10 1 20 0 0 SEQEND"
      })
  void warnsOfAnyWidth(String polyline) {
    assertThat(read(Dxf.text(polyline)).notices()).anyMatch(notice -> notice.contains("width"));
    assertThat(read(Dxf.text(polyline.replace("0.1", "0"))).notices())
        .noneMatch(notice -> notice.contains("width"));
  }

  @Test
  void warnsOfABlockOnAFrozenLayer() {
    String blocks = "0 LAYER 2 old 70 1 0 BLOCK 2 bolt 0 CIRCLE 8 part 10 0 20 0 40 1 0 ENDBLK";
    String text = Dxf.text(blocks, "0 INSERT 2 bolt 8 old");
    for (OutlineFile.Options options : List.of(AS_DRAWN, group("part"))) {
      assertThat(read(text, options).notices()).singleElement().asString().contains("bolt on old");
    }
    assertThat(read(text.replace("70\r\n1", "70\r\n0")).notices()).isEmpty();
  }

  @Test
  void measuresButDoesNotSolveWhatIsNoBody() {
    ImportedOutline crossed = read(Dxf.text("0 CIRCLE 10 0 20 0 40 5 0 CIRCLE 10 6 20 0 40 5"));
    assertThat(length(crossed)).isCloseTo(20 * Math.PI, within(1e-9));
    assertThatThrownBy(crossed::shape).hasMessageContaining("cross").hasMessageContaining("(3, ");
    assertThatThrownBy(read(Dxf.text(QUARTER + "210 1"))::shape)
        .hasMessageContaining("out of plane");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 INSERT 2 nothing | not defined",
        "0 INSERT 2 self | contains itself",
        "0 INSERT 2 inner 70 30000 71 30000 44 1 45 1 | limit",
        "0 CIRCLE 10 0 20 0 | CIRCLE lacks group code 40",
        "0 CIRCLE 10 0 20 x 40 1 | needs a number for group 20",
        "0 SPLINE 71 1 40 0 40 1 10 0 20 0 10 1 20 1 | knots",
        "0 SPLINE 71 1 10 0 20 0 41 1 10 1 20 1 41 1e29 | positive weights within",
        "0 REGION | only 1 REGION"
      })
  void namesThePlaceAndTheCause(String entity, String message) {
    String text = Dxf.text(BLOCKS + "0 BLOCK 2 self 0 INSERT 2 self 0 ENDBLK", entity);
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("f:").hasMessageContaining(message);
  }

  @Test
  void refusesAFileThatIsCutShort() {
    String text = Dxf.text(HALF_DISC + QUARTER);
    assertThatThrownBy(() -> read(text.substring(0, text.indexOf("ARC"))))
        .hasMessageContaining("cut short");
  }

  @Test
  void survivesDamage() {
    assertSurvivesDamage(bytes(Dxf.text(BLOCKS, SAMPLER)), AS_DRAWN);
    assertSurvivesDamage(Dxf.binary(BLOCKS, SAMPLER, false), closed(true));
  }
}
