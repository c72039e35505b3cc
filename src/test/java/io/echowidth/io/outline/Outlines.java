package io.echowidth.io.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.geometry.arrangement.Contours;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.io.text.Mutations;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads and measures outlines for the tests. */
final class Outlines {
  static final OutlineFile.Options AS_DRAWN = OutlineFile.Options.DEFAULT;
  static final OutlineFile.Options SMOOTH =
      new OutlineFile.Options(true, Optional.empty(), Optional.empty());

  private Outlines() {}

  static OutlineFile.Options closed(boolean closed) {
    return new OutlineFile.Options(false, Optional.of(closed), Optional.empty());
  }

  static OutlineFile.Options group(String name) {
    return new OutlineFile.Options(false, Optional.empty(), Optional.of(name));
  }

  static String polygon(int sides, String format) {
    return IntStream.range(0, sides)
        .mapToDouble(i -> 2 * Math.PI * i / sides)
        .mapToObj(t -> String.format(Locale.ROOT, format, Math.cos(t), Math.sin(t)))
        .collect(Collectors.joining("\n"));
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static ImportedOutline read(String text) {
    return read(text, AS_DRAWN);
  }

  static ImportedOutline read(String text, OutlineFile.Options options) {
    return read(bytes(text), options);
  }

  static ImportedOutline read(byte[] bytes, OutlineFile.Options options) {
    return OutlineFile.parse(bytes, "f", options);
  }

  static double length(ImportedOutline outline) {
    return Contours.length(outline.contours());
  }

  static void assertBounds(ImportedOutline outline, double... expected) {
    Bounds box = Contours.bounds(outline.contours());
    assertThat(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
        .containsExactly(expected, within(1e-9));
  }

  /** Damaged copies must be refused, or be measurable as {@code echowidth check} measures them. */
  static void assertSurvivesDamage(byte[] sound, OutlineFile.Options options) {
    Mutations.check(sound, "f", bytes -> assertThat(length(read(bytes, options))).isFinite());
  }
}
