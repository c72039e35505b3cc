package io.echowidth.io.outline;

import io.echowidth.io.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The sections of a DXF file that bear on its outlines. */
final class DxfDocument {
  /** The meanings of $INSUNITS from 1 up, and their sizes in metres. */
  private static final List<String> UNIT_NAMES =
      List.of(
          "in",
          "ft",
          "mile",
          "mm",
          "cm",
          "m",
          "km",
          "microinch",
          "mil",
          "yard",
          "angstrom",
          "nm",
          "um",
          "dm",
          "dam",
          "hm");

  private static final double[] UNIT_SIZES = {
    0.0254, 0.3048, 1609.344, 1e-3, 1e-2, 1, 1e3, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6, 0.1,
    10, 100
  };

  final List<DxfEntity> entities = new ArrayList<>();

  private final Map<String, DxfEntity> blocks = new HashMap<>();
  private final Set<String> hiddenLayers = new HashSet<>();
  private final Findings findings;
  private Optional<Outline.Unit> unit = Optional.empty();
  private String section = "";
  private List<DxfEntity> target = entities;

  DxfDocument(DxfTags tags, Findings findings) {
    this.findings = findings;
    DxfEntity entity = new DxfEntity("", findings.at(0));
    for (DxfTags.Tag tag = tags.next(); tag != null; tag = tags.next()) {
      if (tag.code() == 0) {
        accept(entity);
        entity = new DxfEntity(tag.value(), findings.at(tag.line()));
        if (entity.type.equals("EOF")) {
          return;
        }
      } else {
        entity.tags.add(tag);
      }
    }
    accept(entity);
    if (section.equals("ENTITIES") || section.equals("BLOCKS")) {
      throw entity.place.invalid("the file is cut short in its " + section + " section");
    }
  }

  Optional<Outline.Unit> unit() {
    return unit;
  }

  /** The block that an INSERT names. */
  DxfEntity block(DxfEntity insert) {
    String name = insert.text(2, "");
    DxfEntity block = blocks.get(name.toUpperCase(Locale.ROOT));
    if (block == null) {
      throw insert.invalid("names the block " + Place.quote(name) + ", which is not defined");
    }
    return block;
  }

  /** Whether a layer is switched off or frozen. */
  boolean isHidden(String layer) {
    return hiddenLayers.contains(layer.toUpperCase(Locale.ROOT));
  }

  private void accept(DxfEntity entity) {
    switch (entity.type) {
      case "SECTION" -> {
        section = entity.text(2, "").toUpperCase(Locale.ROOT);
        target = entities;
        readHeader(entity);
      }
      case "ENDSEC" -> section = "";
      case "LAYER" -> {
        if (entity.flag(1) || entity.integer(62, 0) < 0) {
          hiddenLayers.add(entity.text(2, "").toUpperCase(Locale.ROOT));
        }
      }
      case "BLOCK" -> {
        blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), entity);
        target = entity.children;
      }
      case "ENDBLK" -> target = new ArrayList<>();
      case "SEQEND" -> {}
      case "VERTEX" -> {
        if (target.isEmpty() || !target.getLast().type.equals("POLYLINE")) {
          throw entity.invalid("does not follow a POLYLINE");
        }
        target.getLast().children.add(entity);
      }
      default -> {
        if (section.equals("ENTITIES") || section.equals("BLOCKS")) {
          target.add(entity);
        }
      }
    }
  }

  private void readHeader(DxfEntity header) {
    for (DxfEntity variable : header.vertices(9)) {
      int code = variable.text(9, "").equalsIgnoreCase("$INSUNITS") ? variable.integer(70, 0) : 0;
      if (code >= 1 && code <= UNIT_SIZES.length) {
        unit = Optional.of(new Outline.Unit(UNIT_NAMES.get(code - 1), UNIT_SIZES[code - 1]));
      } else if (code != 0) {
        findings.notice(
            variable.place.line(), "$INSUNITS " + code + " is not known, and is ignored");
      }
    }
  }
}
