package io.echowidth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One run of the command in this process, and what it printed. */
record Invocation(int status, String out, String err) {
  /** A strip, in a problem whose last line can be extended or followed by more keys. */
  static final String STRIP =
      """
      objects: [{name: strip, polyline: [[-0.5, 0], [0.5, 0]]}]
      solver: {method: classic, segments_per_wavelength: 12}
      excitation: {plane_wave: {polarization: [TM, TE], phi: 90}}
      """;

  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), () -> false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Starts the command in a process of its own, with options for its runtime. */
  static Process start(List<String> options, Object... args) throws IOException {
    return process(options, args).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** The same before it is started, with both its streams as one. */
  static ProcessBuilder process(List<String> options, Object... args) {
    String path =
        System.getProperty("jdk.module.path", "")
            + File.pathSeparator
            + System.getProperty("java.class.path");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    Collections.addAll(command, "--add-modules", "jdk.incubator.vector", "-cp", path);
    command.add(Main.class.getName());
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  Invocation succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void fails(int expected, String... phrases) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).contains(phrases).doesNotContain("\tat ");
  }

  /** Each file of a directory, with a character for each of its bytes. */
  static Map<String, String> contents(Path directory) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path file : entries.toList()) {
        files.put(
            file.getFileName().toString(),
            Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }
}
