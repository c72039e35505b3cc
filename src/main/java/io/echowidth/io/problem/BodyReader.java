package io.echowidth.io.problem;

import io.echowidth.io.outline.ImportedOutline;
import io.echowidth.io.outline.OutlineFile;
import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Body;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import net.objecthunter.exp4j.ExpressionBuilder;

/** Reads the entries of {@code objects}. Shapes keep the user's numbers; the unit is a scale. */
final class BodyReader {
  private static final int LONGEST_CONSTANT = 100;

  private final LengthUnit unit;
  private final Path directory;
  private final MaterialReader materials;
  private final Problem.Builder problem;
  private final Consumer<String> notes;
  private final Map<String, Place> labels = new HashMap<>();

  BodyReader(
      LengthUnit unit,
      Path directory,
      MaterialReader materials,
      Problem.Builder problem,
      Consumer<String> notes) {
    this.unit = unit;
    this.directory = directory;
    this.materials = materials;
    this.problem = problem;
    this.notes = notes;
  }

  Body read(Value object) {
    KeyReader keys = object.keys(Section.OBJECT);
    String kind =
        keys.oneOf(
            "circle",
            "ellipse",
            "rectangle",
            "polygon",
            "polyline",
            "arc",
            "curve",
            "mesh",
            "layer",
            "file");
    Value value = keys.get(kind);
    Body body;
    if (kind.equals("file")) {
      body = value.checked(() -> fromFile(value, keys));
    } else {
      keys.forbid("goes only with file", List.of("smooth", "closed", "group", "units"));
      body = value.checked(() -> placed(shape(value), keys, unit.metres()));
    }
    if (keys.has("material")) {
      body = body.withSubstance(materials.read(keys.get("material")));
    }
    if (keys.has("sides")) {
      body = withSides(body, keys.get("sides"));
    }
    String name = keys.has("name") ? keys.get("name").name("a name") : "";
    String label = name.isEmpty() ? Integer.toString(labels.size() + 1) : name;
    Place earlier = labels.putIfAbsent(label, object.place());
    if (earlier != null) {
      throw object.invalid(
          "the object on line " + earlier.line() + " is also called " + Place.quote(label));
    }
    return body.withName(name).withOrigin(object.place().toString());
  }

  private Body withSides(Body body, Value sides) {
    List<Material> surfaces = new ArrayList<>();
    for (Value side : sides.named("each of sides").items(Limits.POINTS)) {
      if (!(materials.read(side) instanceof Material surface)) {
        throw side.invalid("a side must be pec, pmc, an impedance or corrugated, not a medium");
      }
      surfaces.add(surface);
    }
    return sides.checked(() -> body.withSides(surfaces));
  }

  private Body placed(Shape shape, KeyReader keys, double metres) {
    Point shift = keys.has("translate") ? keys.get("translate").pointInMetres(unit) : Point.ORIGIN;
    double scale = keys.positive("scale", 1) * metres;
    return Body.of(shape).withPlacement(new Placement(scale, keys.real("rotate", 0), shift));
  }

  private Body fromFile(Value file, KeyReader keys) {
    OutlineFile.Options options =
        new OutlineFile.Options(
            keys.flag("smooth"),
            keys.has("closed") ? Optional.of(keys.flag("closed")) : Optional.empty(),
            keys.has("group") ? Optional.of(keys.get("group").text("a name")) : Optional.empty());
    ImportedOutline outline = OutlineFile.read(file.path(directory), options);
    Shape shape = outline.shape();
    outline.notes().forEach(notes);
    outline.notices().forEach(problem::notice);
    double metres = unit.metres();
    if (keys.has("units")) {
      metres = keys.get("units").unit().metres();
    } else if (outline.unit().isPresent() && outline.unit().get().metres() != metres) {
      metres = outline.unit().get().metres();
      problem.notice(
          file.place()
              + ": the file declares its unit as "
              + outline.unit().get().name()
              + ", which is used; set units beside file to confirm or override it");
    }
    return placed(shape, keys, metres);
  }

  private static Shape shape(Value value) {
    return switch (value.key()) {
      case "circle" -> {
        KeyReader keys = value.keys(Section.CIRCLE);
        yield new Shape.Circle(keys.pointOrOrigin("center"), keys.get("radius").positive());
      }
      case "ellipse" -> {
        KeyReader keys = value.keys(Section.ELLIPSE);
        List<Value> radii = keys.get("radii").pair("two numbers [a, b]");
        yield new Shape.Ellipse(
            keys.pointOrOrigin("center"), radii.get(0).positive(), radii.get(1).positive());
      }
      case "rectangle" -> {
        KeyReader keys = value.keys(Section.RECTANGLE);
        List<Value> size = keys.get("size").pair("two numbers [width, height]");
        yield new Shape.Rectangle(
            keys.pointOrOrigin("center"), size.get(0).positive(), size.get(1).positive());
      }
      case "polygon" -> new Shape.Polygon(value.points());
      case "polyline" -> new Shape.Polyline(value.points());
      case "arc" -> arc(value);
      case "curve" -> curve(value.keys(Section.CURVE));
      case "mesh" -> mesh(value.keys(Section.MESH));
      default -> layer(value.keys(Section.LAYER));
    };
  }

  private static Shape.Arc arc(Value value) {
    KeyReader keys = value.keys(Section.ARC);
    return new Shape.Arc(
        keys.pointOrOrigin("center"),
        keys.get("radius").positive(),
        keys.get("from").real(),
        keys.get("to").real());
  }

  private static Shape curve(KeyReader keys) {
    return new Shape.Formula(
        expression(keys.get("x")),
        expression(keys.get("y")),
        keys.has("from") ? constant(keys.get("from")) : 0,
        keys.has("to") ? constant(keys.get("to")) : 2 * Math.PI);
  }

  static String expression(Value value) {
    return Numbers.plainSigns(value.text("an expression")).toLowerCase(Locale.ROOT);
  }

  /** A number, or an expression such as 3*pi/2. */
  private static double constant(Value value) {
    String text = expression(value);
    if (!text.contains("pi") || text.length() > LONGEST_CONSTANT) {
      return value.real();
    }
    try {
      return new ExpressionBuilder(text).build().evaluate();
    } catch (IllegalArgumentException | ArithmeticException | EmptyStackException e) {
      InvalidProblemException error = value.mustBe("a number or an expression such as 3*pi/2");
      error.addSuppressed(e);
      throw error;
    }
  }

  private static Shape mesh(KeyReader keys) {
    List<Point> nodes = keys.get("nodes").points();
    List<Shape.Mesh.Element> elements = new ArrayList<>();
    for (Value element : keys.get("elements").named("each element").items(Limits.POINTS)) {
      List<Value> ends = element.pair("two node numbers [i, j]");
      int first = ends.get(0).named("a node number").count(nodes.size());
      int second = ends.get(1).named("a node number").count(nodes.size());
      if (first == second) {
        throw element.invalid("this element joins node " + first + " to itself");
      }
      elements.add(new Shape.Mesh.Element(first, second));
    }
    return new Shape.Mesh(nodes, elements);
  }

  private static Shape layer(KeyReader keys) {
    Value path = keys.get(keys.oneOf("line", "arc"));
    double thickness = keys.get("thickness").positive();
    if (path.key().equals("arc")) {
      return new Shape.ArcLayer(arc(path), thickness);
    }
    List<Value> ends = path.pair("two points [[x, y], [x, y]]");
    return new Shape.StraightLayer(
        ends.get(0).named("each end of line").point(),
        ends.get(1).named("each end of line").point(),
        thickness);
  }
}
