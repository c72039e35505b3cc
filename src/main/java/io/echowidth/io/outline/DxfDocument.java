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
  private static final List<ImportedOutline.Unit> UNITS =
      List.of(
          new ImportedOutline.Unit("in", 0.0254),
          new ImportedOutline.Unit("ft", 0.3048),
          new ImportedOutline.Unit("mile", 1609.344),
          new ImportedOutline.Unit("mm", 1e-3),
          new ImportedOutline.Unit("cm", 1e-2),
          new ImportedOutline.Unit("m", 1),
          new ImportedOutline.Unit("km", 1e3),
          new ImportedOutline.Unit("microinch", 2.54e-8),
          new ImportedOutline.Unit("mil", 2.54e-5),
          new ImportedOutline.Unit("yard", 0.9144),
          new ImportedOutline.Unit("angstrom", 1e-10),
          new ImportedOutline.Unit("nm", 1e-9),
          new ImportedOutline.Unit("um", 1e-6),
          new ImportedOutline.Unit("dm", 0.1),
          new ImportedOutline.Unit("dam", 10),
          new ImportedOutline.Unit("hm", 100),
          new ImportedOutline.Unit("Gm", 1e9),
          new ImportedOutline.Unit("au", 1.495978707e11),
          new ImportedOutline.Unit("light year", 9.4607304725808e15),
          new ImportedOutline.Unit("parsec", 3.085677581491367e16),
          new ImportedOutline.Unit("US survey ft", 1200.0 / 3937),
          new ImportedOutline.Unit("US survey in", 100.0 / 3937),
          new ImportedOutline.Unit("US survey yard", 3600.0 / 3937),
          new ImportedOutline.Unit("US survey mile", 6_336_000.0 / 3937));

  final List<DxfEntity> entities = new ArrayList<>();

  private final Map<String, DxfEntity> blocks = new HashMap<>();
  private final Set<String> hiddenLayers = new HashSet<>();
  private final Findings findings;
  private Optional<ImportedOutline.Unit> unit = Optional.empty();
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

  Optional<ImportedOutline.Unit> unit() {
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
      if (code >= 1 && code <= UNITS.size()) {
        unit = Optional.of(UNITS.get(code - 1));
      } else if (code != 0) {
        findings.notice(
            variable.place.line(), "$INSUNITS " + code + " is not known, and is ignored");
      }
    }
  }
}
