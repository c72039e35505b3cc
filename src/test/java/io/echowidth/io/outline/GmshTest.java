package io.echowidth.io.outline;

import static io.echowidth.io.outline.Outlines.AS_DRAWN;
import static io.echowidth.io.outline.Outlines.assertSurvivesDamage;
import static io.echowidth.io.outline.Outlines.bytes;
import static io.echowidth.io.outline.Outlines.group;
import static io.echowidth.io.outline.Outlines.length;
import static io.echowidth.io.outline.Outlines.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.problem.Point;
import io.echowidth.problem.Shape;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files a suffix gives each number's binary type: i int, s size_t, d double. */
class GmshTest {
  private static final String NAMES =
      "$PhysicalNames\n2\n1 5 \"Cut line\"\n2 5 \"plate\"\n$EndPhysicalNames\n";

  /** A 4 by 3 rectangle of two triangles, with one line element on its diagonal. */
  private static final String VERSION_4_1 =
      NAMES
          + """
          $Entities
          0s 1s 1s 0s 1i 0d 0d 0d 4d 3d 0d 2s 6i -5i 0s 1i 0d 0d 0d 4d 3d 0d 1s 5i 0s
          $EndEntities
          $Nodes
          2s 4s 2s 90s 1i 1i 1i 2s 90s 7s 0d 0d 0d 0.1d 4d 3d 0d 0.9d
          2i 1i 0i 2s 2s 40s 4d 0d 0d 0d 3d 0d
          $EndNodes
          $Elements
          2s 3s 1s 3s 1i 1i 1i 1s 1s 90s 7s 2i 1i 2i 2s 2s 90s 2s 7s 3s 90s 7s 40s
          $EndElements
          """;

  private static final String VERSION_4_0 =
      NAMES
          + """
          $Entities
          0s 1s 1s 0s 1i 0d 0d 0d 4d 3d 0d 1s 5i 0s 1i 0d 0d 0d 4d 3d 0d 1s 5i 0s
          $EndEntities
          $Nodes
          1s 4s 1i 2i 0i 4s 90i 0d 0d 0d 7i 4d 3d 0d 2i 4d 0d 0d 40i 0d 3d 0d
          $EndNodes
          $Elements
          2s 3s 1i 1i 1i 1s 1i 90i 7i 1i 2i 2i 2s 2i 90i 2i 7i 3i 90i 7i 40i
          $EndElements
          """;

  private static final String NODES_2_2 =
      NAMES
          + "$Nodes\n4\n90i 0d 0d 0d 7i 4d 3d 0d 2i 4d 0d 0d 40i 0d 3d 0d\n$EndNodes\n$Elements\n4\n";

  private static byte[] text(String version, String body) {
    return bytes(
        "$MeshFormat\n"
            + version
            + " 0 8\n$EndMeshFormat\n"
            + body.replaceAll("(?<=\\d)[isd]", ""));
  }

  private static byte[] binary(String version, String body, ByteOrder order) {
    ByteBuffer out = ByteBuffer.allocate(4096).order(order);
    boolean afterData = false;
    for (String line :
        ("$MeshFormat\n" + version + " 1 8\n1i\n$EndMeshFormat\n" + body).lines().toList()) {
      boolean data = line.matches(".*\\d[isd]");
      if (!data) {
        out.put(bytes((afterData ? "\n" : "") + line + "\n"));
      }
      afterData = data;
      for (String word : data ? List.of(line.split(" ", -1)) : List.<String>of()) {
        String digits = word.substring(0, word.length() - 1);
        switch (word.charAt(digits.length())) {
          case 'i' -> out.putInt(Integer.parseInt(digits));
          case 's' -> out.putLong(Long.parseLong(digits));
          default -> out.putDouble(Double.parseDouble(digits));
        }
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static List<byte[]> rectangles() {
    String listed =
        "1 1 2 5 1 90 7\n2 1 2 6 1 7 90\n3 2 2 5 1 90 2 7\n4 2 2 5 1 90 7 40\n$EndElements\n";
    String packed =
        "1i 2i 1i 1i 5i 90i 7i 2i 6i 7i 90i 2i 2i 1i 3i 5i 90i 2i 7i 4i 5i 90i 7i 40i\n$EndElements\n";
    return List.of(
        text("4.1", VERSION_4_1),
        binary("4.1", VERSION_4_1, ByteOrder.LITTLE_ENDIAN),
        binary("4.1", VERSION_4_1, ByteOrder.BIG_ENDIAN),
        text("4", VERSION_4_0),
        binary("4", VERSION_4_0, ByteOrder.LITTLE_ENDIAN),
        text("2.2", NODES_2_2 + listed),
        binary("2.2", NODES_2_2 + packed, ByteOrder.LITTLE_ENDIAN));
  }

  @Test
  void readsEachVersionAlike() {
    for (byte[] file : rectangles()) {
      assertThat(length(read(file, AS_DRAWN))).isEqualTo(5);
      assertThat(read(file, AS_DRAWN).notices())
          .anyMatch(notice -> notice.contains("not 4 other edges"));
      assertThat(length(read(file, group("cut LINE")))).isEqualTo(5);
      assertThat(length(read(file, group("5")))).isEqualTo(5);
      assertThat(read(file, group("plate")).shape())
          .isEqualTo(
              new Shape.Polygon(
                  List.of(Point.ORIGIN, new Point(4, 0), new Point(4, 3), new Point(0, 3))));
      assertThatThrownBy(() -> read(file, group("rim"))).hasMessageContaining("'Cut line'");
    }
  }

  @ParameterizedTest
  @CsvSource({"8,2", "26,3", "27,4", "66,10"})
  void keepsCurvedElementsExact(int type, int order) {
    StringBuilder body = new StringBuilder("$Nodes\n" + (order + 1) + "\n");
    StringBuilder element = new StringBuilder("1 " + type + " 0 0 " + order);
    for (int i = 0; i <= order; i++) {
      double x = i / (double) order;
      body.append(i).append(' ').append(x).append(' ').append(x * x).append(" 0\n");
      element.append(i % order == 0 ? "" : " " + i);
    }
    ImportedOutline parabola =
        read(
            text("2.2", body + "$EndNodes\n$Elements\n1\n" + element + "\n$EndElements"), AS_DRAWN);
    assertThat(length(parabola))
        .isCloseTo(Math.sqrt(5) / 2 + Math.log(2 + Math.sqrt(5)) / 4, within(1e-11));
  }

  @Test
  void dropsTheWallsBetweenPartitionsOfVersion2() {
    String mesh =
        """
        $PhysicalNames
        4
        1 1 "rim"
        1 6 "_part{1}_physical{1}_dim{1}"
        1 7 "_part{2}_physical{1}_dim{1}"
        1 8 "_part{1,2}_physical{2}_dim{1}"
        $EndPhysicalNames
        $Nodes
        4
        1 0 0 0 2 4 0 0 3 4 3 0 4 0 3 0
        $EndNodes
        $Elements
        7
        1 1 4 6 1 1 1 1 2  2 1 4 6 2 1 1 2 3  3 1 4 7 3 1 2 3 4  4 1 4 7 4 1 2 4 1
        5 1 2 8 5 1 3
        6 2 4 2 1 1 1 1 2 3  7 2 4 2 1 1 2 1 3 4
        $EndElements
        """;
    for (OutlineFile.Options options : List.of(AS_DRAWN, group("rim"))) {
      ImportedOutline outline = read(text("2.2", mesh), options);
      assertThat(length(outline)).isEqualTo(14);
      assertThat(outline.notices()).isEmpty();
    }
    // A curve of the model lies in a partition, even where it runs between two.
    assertThat(length(read(text("2.2", mesh.replace("5 1 2 8 5", "5 1 4 6 5 1 1")), AS_DRAWN)))
        .isEqualTo(19);
  }

  @Test
  void warnsThatTheBoxOfADomainIsTakenForTheBody() {
    String mesh =
        """
        $PhysicalNames
        2
        1 1 "far"
        1 2 "strip"
        $EndPhysicalNames
        $Nodes
        5
        1 0 0 0 2 9 0 0 3 0 9 0 4 1 1 0 5 2 1 0
        $EndNodes
        $Elements
        4
        1 1 1 1 1 2  2 1 1 1 2 3  3 1 1 1 3 1  4 1 1 2 4 5
        $EndElements
        """;
    assertThat(String.join("\n", read(text("2.2", mesh), AS_DRAWN).notices()))
        .contains("physical groups 'far', 'strip'", "only bounds the meshed domain");
    assertThat(String.join("\n", read(text("2.2", mesh), group("strip")).notices()))
        .doesNotContain("group");
  }

  @Test
  void namesThePlaceAndTheCause() {
    assertThatThrownBy(() -> read(text("3", ""), AS_DRAWN))
        .hasMessageContaining("format 3.0 is not read");
    assertRefused(VERSION_4_1.replace("2i 1i 2i 2s", "3i 1i 4i 2s"), "element type 4");
    assertRefused(
        VERSION_4_1.replace("1s 1s 90s 7s", "1s 1s 90s 8s"), "f:17: an element uses node 8");
    assertRefused(VERSION_4_1.replace("$EndElements", ""), "cut short");
    assertThat(
            read(text("4.1", VERSION_4_1.replace("4d 3d 0d 0.9d", "4d 3d 1d 0.9d")), AS_DRAWN)
                .faults())
        .singleElement()
        .asString()
        .contains("out of plane: z is 1 at (4, 3)");
  }

  private static void assertRefused(String body, String message) {
    assertThatThrownBy(() -> read(text("4.1", body), AS_DRAWN)).hasMessageContaining(message);
  }

  @Test
  void survivesDamage() {
    rectangles().forEach(file -> assertSurvivesDamage(file, group("plate")));
  }
}
