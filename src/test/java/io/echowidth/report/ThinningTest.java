package io.echowidth.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Contour;
import io.echowidth.problem.Point;
import io.echowidth.result.NearField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinningTest {
  @Test
  void aStrideKeepsTheQuartersOfAGrid() {
    assertThat(Thinning.stride(361, 361)).isEqualTo(1);
    assertThat(Thinning.stride(361, 50)).isEqualTo(9);
    assertThat(Thinning.stride(360, 50)).isEqualTo(9);
    assertThat(Thinning.stride(3601, 361)).isEqualTo(10);
  }

  @Test
  void aThinnedCurveKeepsItsEndsItsOrderAndItsExtremes() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 200; trial++) {
      double[] heights = random.doubles(random.nextInt(1, 2000)).toArray();
      List<Integer> all = IntStream.range(0, heights.length).boxed().toList();
      int most = random.nextInt(4, 300);
      Comparator<Integer> byHeight = Comparator.comparingDouble(i -> heights[i]);
      assertThat(Thinning.extremes(all, most, i -> heights[i]))
          .hasSizeLessThanOrEqualTo(most)
          .isSorted()
          .doesNotHaveDuplicates()
          .contains(
              0, all.getLast(), Collections.max(all, byHeight), Collections.min(all, byHeight));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aThinnedGridKeepsItsPeak(boolean alongX) throws IOException {
    List<NearField> fields = new ArrayList<>();
    Complex zero = Complex.ZERO;
    for (int i = 0; i < 50 * 30; i++) {
      int row = i / 50;
      Point at = alongX ? new Point(i % 50, row) : new Point(row, i % 50);
      fields.add(new NearField(at, zero, zero, Complex.of(i == 1499 ? 9 : 1), zero, zero, zero));
    }
    List<String> notes = new ArrayList<>();
    FieldSketch sketch =
        new FieldSketch(fields.stream().map(NearField::position).toList(), 15, notes);
    double[] expected = new double[30];
    Arrays.setAll(expected, i -> i == 28 ? 9 : 1 - i % 2);
    assertThat(Page.object(json -> sketch.write(json, fields)))
        .contains(Packed.VALUES.text(expected));
    assertThat(Page.object(sketch::writeHeading))
        .contains(
            (alongX ? "y" : "x") + "\":\"" + Packed.PLACES.text(new double[] {4.5, 14.5, 24.5}));
    assertThat(notes).singleElement().asString().contains("15 of its 1500 points");
  }

  @Test
  void anOutlineOfManyPointsMakesASmallDrawing() throws IOException {
    List<Contour.Piece> sides = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      sides.add(new Contour.Line(new Point(i, i % 2), new Point(i + 1, (i + 1) % 2)));
    }
    assertThat(Page.object(new Drawing(List.of(new Contour(sides, false)))::write))
        .hasSizeBetween(100_000, 400_000);
  }
}
