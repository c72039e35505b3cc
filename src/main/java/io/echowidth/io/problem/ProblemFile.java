package io.echowidth.io.problem;

import io.echowidth.io.outline.OutlineFile;
import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.Body;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Substance;
import io.echowidth.problem.Taper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a problem from YAML or JSON. Every error starts with the file and the line. */
public final class ProblemFile {
  private static final int VERSION = 1;

  private ProblemFile() {}

  /**
   * Reads a problem file and the files that it names.
   *
   * @throws InvalidProblemException if one cannot be read or is wrong
   */
  public static Problem read(Path file) {
    return read(file, _ -> {});
  }

  /** The same, with notes on how files were read where nothing is amiss, such as kept corners. */
  public static Problem read(Path file, Consumer<String> notes) {
    return document(file, notes).problem();
  }

  /** The same, for a caller who will ask for {@link #further} sources. */
  public static Document document(Path file, Consumer<String> notes) {
    byte[] bytes = TextFile.bytes(file, Limits.TEXT_BYTES);
    String name = file.toString();
    if (OutlineFile.hasOutlineExtension(file)) {
      throw new Place(name, 0)
          .invalid(
              "this is an outline; name it in a problem file, as in objects: [{file: "
                  + file.getFileName()
                  + "}]");
    }
    Document read = document(TextFile.decode(bytes, name), name, file.resolveSibling(""), notes);
    Problem problem = read.problem();
    for (Body body : problem.bodies()) {
      if (!StandardCharsets.US_ASCII.newEncoder().canEncode(body.name())
          && !TextFile.isUnicode(bytes)) {
        String notice = ": the file is not UTF-8, so this name was read as Windows-1252: ";
        problem = problem.toBuilder().notice(body.origin() + notice + body.name()).build();
        break;
      }
    }
    return new Document(problem, String.valueOf(file.getFileName()), read.unit());
  }

  /**
   * Reads a problem from text.
   *
   * @param name what messages call the text
   * @param directory where relative paths in the text start
   * @throws InvalidProblemException if the problem is wrong
   */
  public static Problem parse(String text, String name, Path directory) {
    return document(text, name, directory, _ -> {}).problem();
  }

  /** The same, for a caller who will ask for {@link #further} sources. */
  public static Document document(
      String text, String name, Path directory, Consumer<String> notes) {
    Value root = root(text, name);
    return root.checked(() -> document(root, name, directory, notes));
  }

  /**
   * Reads text that has only the keys {@code excitation} and {@code observe}, or one or none of
   * them, and puts them in place of the document's own.
   */
  public static Problem further(Document document, String text, String name) {
    Value root = root(text, name);
    KeyReader keys = new KeyReader(root, List.of("excitation", "observe"));
    Problem.Builder problem = document.problem().toBuilder();
    if (keys.has("excitation")) {
      problem.source(ExcitationReader.read(keys.get("excitation"), document.unit()));
    }
    if (keys.has("observe")) {
      observe(keys.get("observe"), document.unit(), LayeringReader.of(document.problem()), problem);
    }
    return problem.build();
  }

  private static Value root(String text, String name) {
    if (text.length() > Limits.TEXT_BYTES) {
      throw new Place(name, 0)
          .invalid("the text is longer than the limit of " + (Limits.TEXT_BYTES >> 20) + " MiB");
    }
    YamlNode tree = YamlTree.parse(TextFile.clean(text), name);
    return new Value("the problem", tree, new Place(name, tree.line()));
  }

  private static Document document(
      Value root, String name, Path directory, Consumer<String> notes) {
    requireKnownVersion(root);
    KeyReader keys = root.keys(Section.PROBLEM);
    LengthUnit unit = keys.has("units") ? keys.get("units").unit() : LengthUnit.M;
    Value sweep = keys.get(keys.oneOf("frequency", "wavelength"));
    List<Double> frequencies = Ranges.frequencies(sweep, unit);
    Problem.Builder problem = sweep.checked(() -> Problem.builder().frequencies(frequencies));

    MaterialReader materials = new MaterialReader(unit, directory, frequencies, problem::notice);
    if (keys.has("materials")) {
      materials.define(keys.get("materials"));
    }
    if (keys.has("background")) {
      Value background = keys.get("background");
      Substance medium = materials.read(background);
      background.checked(() -> problem.background(medium));
    }
    LayeringReader layering = LayeringReader.read(keys, unit, materials);
    layering.addTo(problem);
    BodyReader reader = new BodyReader(unit, directory, materials, problem, notes);
    List<Body> bodies = new ArrayList<>();
    boolean bare = !keys.has("objects") || keys.get("objects").isEmpty();
    for (Value object : bare ? List.<Value>of() : keys.get("objects").items(Limits.OBJECTS)) {
      bodies.add(reader.read(object.named("an object")));
      problem.add(bodies.getLast());
    }

    Value excitation = keys.get("excitation");
    if (keys.flag("ground_plane")) {
      layering.admit(keys.get("ground_plane"), plain -> plain.groundPlane(true));
      problem.groundPlane(true);
    }
    problem.source(ExcitationReader.read(excitation, unit));
    if (keys.has("observe")) {
      observe(keys.get("observe"), unit, layering, problem);
    }
    if (keys.has("taper")) {
      for (Value taper : keys.get("taper").items(Limits.OBJECTS)) {
        KeyReader ends = taper.keys(Section.TAPER);
        Point from = ends.get("from").pointInMetres(unit);
        Point to = ends.get("to").pointInMetres(unit);
        Taper window = taper.checked(() -> new Taper(from, to));
        layering.admit(taper, plain -> plain.taper(window));
        problem.taper(window);
      }
    }
    if (keys.has("solver")) {
      Settings settings = SettingsReader.read(keys.get("solver"), bodies, problem);
      KeyReader solver = keys.get("solver").keys(Section.SOLVER);
      if (solver.has("method")) {
        layering.admit(solver.get("method"), plain -> plain.settings(settings));
      }
      problem.settings(settings);
    }
    // All that the builder can still object to is a wave that does not suit the rest.
    return new Document(excitation.checked(problem::build), name, unit);
  }

  private static void observe(
      Value observe, LengthUnit unit, LayeringReader layering, Problem.Builder problem) {
    Observation observation = ObservationReader.read(observe, unit, problem);
    layering.admitObservation(observe, observation, problem);
    problem.observe(observation);
  }

  /** Comes before the check of the keys, since a later version may have others. */
  private static void requireKnownVersion(Value root) {
    for (YamlNode.Entry entry : root.entries("keys such as frequency, objects and excitation")) {
      Value version = root.child("version", entry);
      if (entry.key().text().equalsIgnoreCase("version") && version.real() != VERSION) {
        throw version.real() < VERSION
            ? version.mustBe("1")
            : version.invalid(
                "version "
                    + version.text("1")
                    + " needs a newer Echowidth; this one reads version 1");
      }
    }
  }
}
