package io.echowidth.io.outline;

import io.echowidth.io.outline.Frame.Vector;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.problem.InvalidProblemException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks the model space of a DXF drawing, through its blocks, and collects the curves. */
final class DxfOutline {
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "TEXT",
          "MTEXT",
          "ATTDEF",
          "ATTRIB",
          "DIMENSION",
          "ARC_DIMENSION",
          "LEADER",
          "MLEADER",
          "MULTILEADER",
          "TOLERANCE",
          "HATCH",
          "POINT",
          "VIEWPORT",
          "IMAGE",
          "WIPEOUT",
          "XLINE",
          "RAY",
          "ACAD_TABLE",
          "OLE2FRAME");

  /** Tags read, each copy of a block counted again; this bounds the time that blocks can take. */
  private static final long MOST_TAGS = 40L * Limits.POINTS;

  private static final int EXTERNAL = 4;

  private final DxfDocument document;
  private final OutlineFile.Options options;
  private final Findings findings;
  private final Sketch sketch;
  private final Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> annotations = new TreeMap<>();
  private final Map<String, Integer> unread = new TreeMap<>();
  private final Set<String> hiddenBlocks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private long tagsRead;
  private long curves;
  private boolean wide;

  DxfOutline(DxfTags tags, OutlineFile.Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
    document = new DxfDocument(tags, findings);
    sketch = new Sketch(findings);
  }

  ImportedOutline read(String format) {
    List<DxfEntity> model =
        document.entities.stream().filter(entity -> entity.integer(67, 0) != 1).toList();
    int onPaper = document.entities.size() - model.size();
    if (model.isEmpty() && onPaper > 0) {
      findings.notice(0, "model space is empty, so paper space is taken");
      model = document.entities;
    } else if (onPaper > 0) {
      annotations.put("in paper space", onPaper);
    }
    for (DxfEntity entity : model) {
      visit(entity, Frame.WORLD, "0", 0);
    }
    if (sketch.isEmpty() && options.group().isPresent()) {
      throw findings.noSuchGroup(options.group().get(), "layer", layers);
    }
    if (sketch.isEmpty() && unread.size() + annotations.size() > 0) {
      unread.putAll(annotations);
      throw findings
          .at(0)
          .invalid(
              "no curves, only "
                  + counts(unread)
                  + "; draw the outline, or explode these into curves");
    }
    if (!annotations.isEmpty()) {
      findings.notice(0, "skipped annotations: " + counts(annotations));
    }
    if (!unread.isEmpty()) {
      findings.notice(
          0, "skipped " + counts(unread) + "; explode them into curves if they belong to the body");
    }
    if (options.group().isEmpty()) {
      List<String> hidden = layers.stream().filter(document::isHidden).toList();
      if (layers.size() > 1 || !hidden.isEmpty()) {
        findings.notice(
            0,
            "curves are taken from the layers "
                + Findings.list(layers)
                + (hidden.isEmpty() ? "" : ", including the hidden " + Findings.list(hidden))
                + "; group takes one alone");
      }
    }
    if (!hiddenBlocks.isEmpty()) {
      findings.notice(
          0,
          "curves are taken from blocks that are inserted on a hidden (frozen or off) layer: "
              + Findings.list(hiddenBlocks)
              + "; delete them if they do not belong to the body");
    }
    Sketch.Assembly assembly = sketch.assemble(options);
    return findings.outline(format, assembly.contours(), assembly.repeats(), document.unit());
  }

  private void visit(DxfEntity entity, Frame frame, String outerLayer, int depth) {
    spend(entity, entity.tags.size() + 4L * entity.children.size() + 1);
    // In a block, layer 0 stands for the layer of the INSERT.
    String own = entity.text(8, "0");
    String layer = own.equals("0") ? outerLayer : own;
    boolean wanted = options.group().isEmpty() || options.group().get().equalsIgnoreCase(layer);
    if (entity.integer(60, 0) == 1) {
      annotations.merge("invisible", 1, Integer::sum);
    } else if (entity.type.equals("INSERT")) {
      long before = curves;
      insert(entity, frame, layer, depth);
      if (curves > before && document.isHidden(layer) && !(wanted && options.group().isPresent())) {
        hiddenBlocks.add(entity.text(2, "") + " on " + layer);
      }
    } else if (DxfCurves.isCurve(entity)) {
      layers.add(layer);
      if (wanted) {
        draw(entity, frame);
      }
    } else if (wanted) {
      String type = entity.type.equals("POLYLINE") ? "POLYLINE mesh" : entity.type;
      (ANNOTATIONS.contains(type) ? annotations : unread).merge(type, 1, Integer::sum);
    }
  }

  private void draw(DxfEntity entity, Frame frame) {
    try {
      new DxfCurves(entity, frame, sketch).draw();
    } catch (InvalidProblemException e) {
      throw entity.place.locate(e);
    }
    curves++;
    if (!wide && entity.type.endsWith("POLYLINE") && hasWidth(entity)) {
      wide = true;
      findings.notice(
          entity.place.line(), "a polyline's width is ignored; its centre line is taken");
    }
  }

  /** A width is given for the whole polyline, or for either end of any side. */
  private static boolean hasWidth(DxfEntity entity) {
    return Stream.of(40, 41, 43).flatMap(code -> entity.reals(code).stream()).anyMatch(w -> w > 0)
        || entity.children.stream().anyMatch(DxfOutline::hasWidth);
  }

  private void insert(DxfEntity insert, Frame frame, String layer, int depth) {
    DxfEntity block = document.block(insert);
    if (depth >= Limits.BLOCK_DEPTH) {
      throw insert.invalid(
          "of "
              + Place.quote(insert.text(2, ""))
              + " contains itself, or is nested deeper than the limit of "
              + Limits.BLOCK_DEPTH);
    }
    if (block.flag(EXTERNAL) && block.children.isEmpty()) {
      findings.fault(insert.place.line(), "an external reference is not in this file; bind it");
    }
    Vector scale = new Vector(insert.real(41, 1), insert.real(42, 1), insert.real(43, 1));
    Vector base = DxfCurves.vector(block, 10).times(-1);
    // The rows and columns of an array turn with it, but are not scaled.
    Frame array =
        frame
            .after(Frame.ofNormal(DxfCurves.normal(insert)))
            .moved(DxfCurves.vector(insert, 10))
            .turned(insert.real(50, 0));
    double across = insert.real(44, 0);
    double up = insert.real(45, 0);
    int columns = across == 0 ? 1 : Math.max(insert.integer(70, 1), 1);
    int rows = up == 0 ? 1 : Math.max(insert.integer(71, 1), 1);
    spend(insert, (long) columns * rows + block.tags.size());
    for (int i = 0; i < columns * rows; i++) {
      int row = i / columns;
      Frame copy =
          array.moved(new Vector(i % columns * across, row * up, 0)).scaled(scale).moved(base);
      for (DxfEntity child : block.children) {
        visit(child, copy, layer, depth + 1);
      }
    }
  }

  private void spend(DxfEntity entity, long tags) {
    tagsRead += tags;
    if (tagsRead > MOST_TAGS) {
      throw entity.place.invalid(
          "the blocks expand to more than the limit of " + MOST_TAGS + " tags");
    }
  }

  private static String counts(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }
}
