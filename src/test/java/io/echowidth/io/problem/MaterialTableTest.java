package io.echowidth.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.io.text.Mutations;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialTableTest {
  private final Path file;

  MaterialTableTest(@TempDir Path directory) {
    file = directory.resolve("m.csv");
  }

  private Material read(byte[] bytes) {
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    MaterialTable table = new MaterialTable(false);
    table.addFile(file);
    return table.material();
  }

  private Material read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frequency_hz,epsilon_re,epsilon_im\n1.1e9,4,-0.5\n2e9,2,-1\n",
        "Foam, batch 7\n\nFrequency (GHz);Epsilon re;Epsilon im;Note\n2;2;−1;dry\n;;\n1,1;4;-0,5;\n",
        "# f_MHz epsilon\n1100 4-0.5j\n2000 2-1j\n",
        "frequency,epsilon,loss_tangent\nGHz,-,-\n1.1,4,0.125\n2,2,0.5\n"
      })
  void readsEachDialectAlike(String text) {
    assertThat(read(text))
        .isEqualTo(
            new Material.Tabulated(
                List.of(
                    new Material.Tabulated.Sample(1.1e9, new Complex(4, -0.5), Complex.ONE),
                    new Material.Tabulated.Sample(2e9, new Complex(2, -1), Complex.ONE)),
                false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "f,epsilon_re,epsilon_img/1,2,-1 | :1: unknown key 'epsilon_img'",
        "f,epsilon_re,epsilon_im/1,2,-1/2,2,1 | :3: epsilon = 2.0+1.0j has gain",
        "f,epsilon_re,epsilon_im/1,2, | :2: epsilon_im must be a number",
        "f,epsilon/1,2,5 | :2: this row has more cells",
        "f,epsilon/1,2/1,3 | :3: this frequency is already",
        "1,2,3 | needs a header"
      })
  void namesThePlaceAndTheCause(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'))).hasMessageContaining(message);
  }

  @Test
  void survivesDamage() {
    String text =
        "Foam\nfrequency_ghz;epsilon_re;epsilon_im;mu\n1,5;4;-0,5;1\n2;3;-0,25;2\n3;3;0;1\n";
    Mutations.check(text.getBytes(StandardCharsets.UTF_8), file.toString(), this::read);
  }
}
