package io.echowidth.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.parallel.Workers;
import io.echowidth.problem.UnsolvableException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvRowsTest {
  @Test
  void numbersReadBackToTheSameBits() throws IOException {
    double[] values =
        new SplittableRandom(2)
            .longs(10_000)
            .mapToDouble(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toArray();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvRows rows = new CsvRows(out);
    // A few rows, then enough for several batches on several threads, then a few again.
    List<Double> all = Arrays.stream(values).boxed().toList();
    for (List<Double> some :
        List.of(all.subList(0, 9), all.subList(9, 9900), all.subList(9900, all.size()))) {
      rows.addAll("x", some, (row, value) -> row.add(value.doubleValue()), new Workers(3));
    }
    rows.flush();
    Stream<String> lines = out.toString(StandardCharsets.UTF_8).lines();
    assertThat(lines.mapToDouble(line -> Double.parseDouble(line.substring(2))).toArray())
        .isEqualTo(values);
  }

  @Test
  void aNumberThatIsNoneIsNeverWritten() {
    assertThatThrownBy(() -> new CsvRows(OutputStream.nullOutputStream()).add(Double.NaN))
        .isInstanceOf(UnsolvableException.class);
  }

  @Test
  void namesStayText() {
    assertThat(CsvRows.cell("left wing")).isEqualTo("left wing");
    assertThat(CsvRows.cell("a,\"b\"\nc")).isEqualTo("\"a,\"\"b\"\"\nc\"");
    for (String formula : List.of("=1+1", "+1", "-1", "@SUM(A1)", " =1", "\tx")) {
      assertThat(CsvRows.cell(formula)).isEqualTo("\"'" + formula + "\"");
    }
  }

  @Test
  void figuresAreRoundedForPeople() {
    assertThat(Figures.round(3.14159e-5, 2)).isEqualTo("3.1e-5");
    assertThat(Figures.round(-1200.4, 4)).isEqualTo("-1200");
    assertThat(Figures.round(0, 4)).isEqualTo("0");
    assertThat(Figures.hertz(2.45e9)).isEqualTo("2.45 GHz");
    assertThat(Figures.metres(0.0123)).isEqualTo("12.3 mm");
    assertThat(Figures.bytes(3 << 29)).isEqualTo("1.5 GiB");
    assertThat(Figures.seconds(5400)).isEqualTo("1.5 h");
  }
}
