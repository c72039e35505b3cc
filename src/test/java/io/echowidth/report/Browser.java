package io.echowidth.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Opens a page in headless Chromium, and skips the test where there is none. */
final class Browser {
  private Browser() {}

  /** Appends a script to a page, and returns what it found. */
  static String probe(Path file, String script, Path directory)
      throws IOException, InterruptedException {
    Optional<Path> browser =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(place -> Path.of(place, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(browser.isPresent(), "chromium is not on the PATH");
    try (InputStream probe = Objects.requireNonNull(Browser.class.getResourceAsStream(script))) {
      Files.write(file, probe.readAllBytes(), StandardOpenOption.APPEND);
    }
    List<String> command = new ArrayList<>(List.of(browser.get().toString(), "--headless"));
    Collections.addAll(command, "--disable-gpu", "--disable-quic", "--no-first-run");
    Collections.addAll(command, "--disable-background-networking", "--disable-component-update");
    Collections.addAll(command, "--disable-sync", "--user-data-dir=" + directory.resolve("user"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    Collections.addAll(command, "--window-size=1300,900", "--dump-dom", file.toUri().toString());
    Path dom = directory.resolve("dom.html");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    String page = Files.readString(dom);
    String found = page.substring(page.lastIndexOf("<pre>"));
    assertThat(found)
        .contains("images: 0", "finished")
        .doesNotContain("failed", "undefined", "NaN");
    return found;
  }
}
