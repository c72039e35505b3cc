package io.echowidth.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.echowidth.problem.InvalidProblemException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Damages a sound file at random. A reader must give a result or an error that has a place. */
public final class Mutations {
  private static final List<String> TOKENS =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "360",
          "1e308",
          "1e-320",
          "1e29",
          "1e999",
          "2147483647",
          "99999999999",
          "nan",
          "inf",
          ".",
          ",",
          ";",
          "\"",
          "\n",
          "\n\n",
          "\t",
          "#",
          "[",
          "]",
          "{",
          "}",
          ":",
          "&a ",
          "*a",
          "j",
          "é",
          "");

  private Mutations() {}

  /** Runs a reader on damaged copies of a file called {@code name}. */
  public static void check(byte[] sound, String name, Consumer<byte[]> reader) {
    reader.accept(sound);
    SplittableRandom random = new SplittableRandom(sound.length);
    int rounds = Integer.getInteger("mutations", 600);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = sound;
      for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
        bytes = mutated(bytes, random);
      }
      try {
        reader.accept(bytes);
      } catch (InvalidProblemException e) {
        assertThat(e.getMessage()).startsWith(name + ":");
        refused++;
      } catch (RuntimeException e) {
        fail("round " + round + " crashed on " + HexFormat.of().formatHex(bytes), e);
      }
    }
    assertThat(refused).as("refused copies").isBetween(1, rounds - 1);
  }

  private static byte[] mutated(byte[] bytes, SplittableRandom random) {
    int from = random.nextInt(bytes.length);
    int to = Math.min(bytes.length, from + random.nextInt(24));
    byte[] token = TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8);
    return switch (random.nextInt(10)) {
      case 0 -> Arrays.copyOf(bytes, from);
      case 1 -> spliced(bytes, from, to, new byte[0]);
      case 2 -> spliced(bytes, to, to, Arrays.copyOfRange(bytes, from, to));
      case 3, 4 -> spliced(bytes, from, from + 1, new byte[] {(byte) random.nextInt(256)});
      case 5 -> spliced(bytes, from, from, token);
      default -> numberReplaced(bytes, from, token);
    };
  }

  private static byte[] numberReplaced(byte[] bytes, int after, byte[] token) {
    int from = after;
    while (from < bytes.length && !Character.isDigit(bytes[from])) {
      from++;
    }
    int to = from;
    while (to < bytes.length && (Character.isDigit(bytes[to]) || bytes[to] == '.')) {
      to++;
    }
    return spliced(bytes, from, to, token);
  }

  private static byte[] spliced(byte[] bytes, int from, int to, byte[] inserted) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, from);
    out.writeBytes(inserted);
    out.write(bytes, to, bytes.length - to);
    return out.toByteArray();
  }
}
