package io.echowidth.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Holds the schema, the reader, the examples and the reference together. */
class SchemaTest {
  private static final Path DOCS = Path.of("..", "docs");
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(text(DOCS.resolve("echowidth.schema.json")));
  private static final String REFERENCE = text(DOCS.resolve("problem-file.md"));

  /** The words that the reference sets as code. Keys such as "to" and "x" occur in any prose. */
  private static final List<String> DOCUMENTED =
      Pattern.compile("(?s)```.*?```|`[^`]*`")
          .matcher(REFERENCE)
          .results()
          .flatMap(code -> Pattern.compile("[^\\w$]+").splitAsStream(code.group()))
          .toList();

  private static String text(Path file) {
    return TextFile.read(file, Limits.TEXT_BYTES);
  }

  private static JsonNode definition(String name) {
    JsonNode root = SCHEMA.getSchemaNode();
    return name.equals("problem") ? root : root.path("definitions").path(name);
  }

  @ParameterizedTest
  @EnumSource
  void hasTheReadersKeys(Section section) {
    assertThat(
            definition(section.name().toLowerCase(Locale.ROOT)).path("properties").propertyNames())
        .containsExactlyInAnyOrderElementsOf(section.keys());
    assertThat(DOCUMENTED).containsAll(section.keys());
  }

  @Test
  void hasTheReadersKeywords() {
    JsonNode solver = definition("solver").path("properties");
    assertKeywords(definition("unit"), LengthUnit.values());
    assertKeywords(solver.path("method"), Settings.Method.values());
    assertKeywords(solver.path("testing"), Settings.Testing.values());
    assertKeywords(solver.path("formulation"), Settings.ImpedanceEquation.values());
    assertKeywords(solver.path("factorization"), Settings.Factoring.values());
  }

  private static void assertKeywords(JsonNode schema, Enum<?>[] constants) {
    assertThat(schema.path("enum").valueStream().map(JsonNode::asString))
        .containsAll(
            Stream.of(constants).map(each -> each.name().toLowerCase(Locale.ROOT)).toList());
  }

  @Test
  void acceptsEveryExample() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
        assertThat(SCHEMA.validate(text(file), InputFormat.YAML)).as("%s", file).isEmpty();
        assertThat(ProblemFile.read(file).notices()).as("%s", file).isEmpty();
      }
    }
    assertThat(SCHEMA.validate(ProblemFileTest.FULL, InputFormat.YAML)).isEmpty();
  }

  @Test
  void acceptsTheProblemsOfTheReference() {
    List<String> problems =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(REFERENCE)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(problems).isNotEmpty();
    for (String problem : problems) {
      assertThat(SCHEMA.validate(problem, InputFormat.YAML)).isEmpty();
      assertThat(ProblemFileTest.parse(problem).notices()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "objects: [{circle: {raduis: 1}}]",
        "objects: [{circle: {radius: -1}}]",
        "objects: [{circle: {radius: 1}, polyline: [[0, 0], [1, 1]]}]",
        "materials: {a: {epsilon: 2, resistance: 1}}",
        "period: 0",
        "period: [1, 2]",
        "strata: [{below: 0}]",
        "strata: [{thickness: 1, material: pec}]",
        "frequency: fast",
        "solver: {method: best}"
      })
  void rejectsWhatTheReaderRejects(String line) {
    String problem = ProblemFileTest.with(line);
    assertThat(SCHEMA.validate(problem, InputFormat.YAML)).isNotEmpty();
    assertThatThrownBy(() -> ProblemFileTest.parse(problem))
        .isInstanceOf(InvalidProblemException.class);
  }
}
