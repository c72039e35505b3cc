package io.echowidth.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.problem.Complex;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesUnicodeWithAndWithoutAMark(String charset) {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + "Flügel\r\n1\u00a02\r3").getBytes(Charset.forName(charset));
      assertThat(TextFile.decode(bytes, "f")).isEqualTo("Flügel\n1 2\n3");
    }
  }

  @Test
  void decodesALegacyCodePage() {
    assertThat(TextFile.decode("Flügel\u001a".getBytes(StandardCharsets.ISO_8859_1), "f"))
        .isEqualTo("Flügel");
  }

  @Test
  void refusesWhatIsNoReadableText(@TempDir Path directory) throws IOException {
    Path book = Files.writeString(directory.resolve("book"), "PK\3\4\24\0\6\1rest of a workbook");
    assertThatThrownBy(() -> TextFile.read(book, 100)).hasMessageContaining("spreadsheet");
    assertThatThrownBy(() -> TextFile.read(book, 10)).hasMessageContaining("larger than the limit");
    assertThatThrownBy(() -> TextFile.read(directory, 10)).hasMessageContaining("directory");
    assertThatThrownBy(() -> TextFile.read(directory.resolve("x"), 10))
        .hasMessageContaining("no such file");
  }

  @ParameterizedTest
  @CsvSource({"-.5,-0.5", "66.,66", "1.0D-3,0.001", "+2e+2,200", "−3e−1,-0.3", "１．５,1.5"})
  void readsRealNumbers(String text, double value) {
    assertThat(Numbers.real(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "-", "1e", "1f", "1d", "0x10", "NaN", "Infinity", "1,5", "1 2", "10²"})
  void takesNothingElseForANumber(String text) {
    assertThat(Numbers.real(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "5-0.5j,5,-0.5",
    "(5 - 0.5I),5,-0.5",
    "5-j0.5,5,-0.5",
    "-j,0,-1",
    "1e-3j,0,0.001",
    "1e+2-1e-2j,100,-0.01",
    "-4,-4,0",
    "2+3*j,2,3"
  })
  void readsComplexNumbers(String text, double re, double im) {
    assertThat(Numbers.complex(text)).contains(new Complex(re, im));
  }

  @ParameterizedTest
  @ValueSource(strings = {"5-0.5", "2j+1", "1+2jj", "5 0.5j", "1,5-2j", ""})
  void refusesMalformedComplexNumbers(String text) {
    assertThat(Numbers.complex(text)).isEmpty();
  }
}
