package io.echowidth.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.io.text.Mutations;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Substance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialTableTest {
  private final Path file;
  private final List<String> notices = new ArrayList<>();
  private List<Double> frequencies = List.of(1.0, 2.0);

  MaterialTableTest(@TempDir Path directory) {
    file = directory.resolve("m.csv");
  }

  private Substance read(byte[] bytes) {
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    MaterialTable table = new MaterialTable(false, notices::add);
    return MaterialFile.read(file, table, frequencies);
  }

  private Substance read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frequency_hz,epsilon_re,epsilon_im\n1.1e9,4,-0.5\n2e9,2,-1\n",
        "Foam, batch 7\n\nFrequency (GHz);Epsilon re;Epsilon im;Note\n2;2;−1;dry\n;;\n1,1;4;-0,5;\n",
        "# f_MHz epsilon\n1100 4-0.5j\n2000 2-1j\n",
        "f_ghz,epsilon_re,epsilon_im,note\n1.1,4,-0.5,\"a; b\"\n2,2,-1,c | d; e\n",
        "f_ghz,note,epsilon\n1.1,\"a, \"\"b\"\" #2\n\n3,4\",4-0.5j\n2,c #3; 12\" wide,2-1j\n",
        "f_ghz,epsilon,note\n1.1,4-0.5j,\"\n2,2-1j,\"\n",
        "frequency,epsilon,note\n1.1 GHz,4-0.5j,a;b\n2 GHz,2-1j,dried, old\n",
        "note;f_ghz;epsilon_re;epsilon_im\ndry, old;1,1;4;-0,5\nx;2;2;-1\n",
        "f_ghz\tnote\tepsilon_re\tepsilon_im\n1.1\t\t4\t-0.5\n2\ta; b, c\t2\t-1\n",
        "f_ghz epsilon note\n1.1 4-0.5j dried, old\n2 2-1j a|b\n",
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
        "f,epsilon_re,epsilon_img/1,2,-1 | :1: the column 'epsilon_img' is not understood; did you mean 'epsilon_im'?",
        "f,epsilon_re,epsilon_im/1,2,-1/2,2,1 | :3: epsilon = 2.0+1.0j has gain",
        "f,epsilon_re,epsilon_im/1,2, | :2: epsilon_im must be a number",
        "f,epsilon/1,2,5 | :2: this row has more cells",
        "f,epsilon/1,2/1,3 | :3: this frequency is already",
        "f,epsilom,mu/1,4-1j,2 | :1: the column 'epsilom' is not understood",
        "Foam, dry/f,a,b/1,2,0 | :2: the column 'a' is not understood",
        "f,epsilon_rr,q/1,2,1 | did you mean 'epsilon_re'? The column 'q' is not understood",
        "lambda,epsilon/1,2 | :1: the wavelengths have no unit",
        "f,epsilon,note/1,2,5,dry | :2: this row has more cells",
        "f;epsilon/1,5;4-1j | :2: frequency must be",
        "1,2,3 | needs a header"
      })
  void namesThePlaceAndTheCause(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'))).hasMessageContaining(message);
  }

  @Test
  void namesAColumnOfWordsThatItSkips() {
    read("f,epsilon,operator,remarks\n1,2,me,7");
    assertThat(notices).singleElement().asString().endsWith("are skipped: 'operator'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"12,2,0.004", "12,2,NaN", "12,2,", "12,2,0\n12,3,0"})
  void refusesAFaultyRowOnlyWhereItIsNeeded(String row) {
    String text = "f,epsilon_re,epsilon_im\n1,2,-1\n3,2,-1\n" + row + "\n20,2,-1";
    frequencies = List.of(2.0, 3.0, 20.0);
    assertThat(((Material.Tabulated) read(text)).samples())
        .extracting(Material.Tabulated.Sample::frequency)
        .containsExactly(1.0, 3.0, 20.0);
    assertThat(notices).singleElement().asString().contains("m.csv:", "left out");
    for (double needed : new double[] {3.1, 12, 19}) {
      frequencies = List.of(2.0, needed);
      assertThatThrownBy(() -> read(text)).hasMessageFindingMatch("m.csv:[45]: ");
    }
  }

  @Test
  void survivesDamage() {
    String text =
        "Foam\nfrequency_ghz;epsilon_re;epsilon_im;mu\n1,5;4;-0,5;1\n2;3;-0,25;2\n3;3;0;1\n";
    Mutations.check(text.getBytes(StandardCharsets.UTF_8), file.toString(), this::read);
  }
}
