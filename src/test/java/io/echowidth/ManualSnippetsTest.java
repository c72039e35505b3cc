package io.echowidth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of the manual as one program, which must print the text blocks. */
class ManualSnippetsTest {
  private static final Pattern BLOCK = Pattern.compile("```(java|text)\n(.*?)```", Pattern.DOTALL);

  @Test
  void theLibraryPageCompilesAndPrintsWhatItSays(@TempDir Path directory)
      throws IOException, ReflectiveOperationException {
    StringBuilder imports = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/java-library.md")));
    while (block.find()) {
      boolean code = block.group(1).equals("java");
      for (String line : block.group(2).lines().toList()) {
        (!code ? expected : line.startsWith("import ") ? imports : statements)
            .append(line)
            .append('\n');
      }
    }
    Path source = directory.resolve("Manual.java");
    Files.writeString(
        source,
        imports
            + "public class Manual { public static void run() throws Exception {\n"
            + statements
            + "}}");
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                output,
                output,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as(output.toString(UTF_8)).isZero();

    output.reset();
    PrintStream console = System.out;
    Locale locale = Locale.getDefault();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(output, true, UTF_8));
      Locale.setDefault(Locale.ROOT);
      loader.loadClass("Manual").getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
      Locale.setDefault(locale);
    }
    assertThat(expected).isNotEmpty();
    assertThat(output.toString(UTF_8)).isEqualToNormalizingNewlines(expected.toString());
  }
}
