package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Profile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads materials, by name or in place. */
final class MaterialReader {
  private static final List<String> DIELECTRIC_KEYS =
      List.of("epsilon", "mu", "conductivity", "loss_tangent");
  private static final int MOST_LISTED = 20;

  private final Map<String, Material> named = new LinkedHashMap<>();
  private final IdentityHashMap<Material, Value> tables = new IdentityHashMap<>();
  private final LengthUnit unit;
  private final Path directory;
  private final List<Double> frequencies;
  private final Consumer<String> notices;
  private final double lowest;
  private final double highest;

  MaterialReader(
      LengthUnit unit, Path directory, List<Double> frequencies, Consumer<String> notices) {
    this.frequencies = frequencies;
    this.notices = notices;
    this.unit = unit;
    this.directory = directory;
    lowest = Collections.min(frequencies);
    highest = Collections.max(frequencies);
    named.put("pec", Material.PEC);
    named.put("pmc", Material.PMC);
    named.put("vacuum", Material.VACUUM);
  }

  /** Takes in the {@code materials} mapping. */
  void define(Value materials) {
    for (YamlNode.Entry entry : materials.entries("a name for each material")) {
      String name = materials.child("a material's name", entry.key()).name("a word");
      Value value = materials.child("material " + Place.quote(name), entry);
      if (named.putIfAbsent(name.toLowerCase(Locale.ROOT), lookUp(value)) != null) {
        throw value.invalid(value.key() + " is already defined; names ignore letter case");
      }
    }
  }

  /** A material that an object uses. */
  Material read(Value value) {
    Material material = lookUp(value);
    if (material instanceof Material.Tabulated table) {
      requireCovered(tables.getOrDefault(material, value), table.samples());
    }
    return material;
  }

  private Material lookUp(Value value) {
    if (value.isMapping()) {
      return value.checked(() -> inPlace(value));
    }
    String name = value.name("a name such as pec, or a mapping such as {epsilon: 4}");
    Material material = named.get(name.toLowerCase(Locale.ROOT));
    if (material == null) {
      throw value.invalid(
          "unknown material "
              + Place.quote(name)
              + Spelling.hint(name, named.keySet())
              + " The materials are "
              + named.keySet().stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
              + (named.size() > MOST_LISTED ? " and more" : "")
              + "; define others under materials");
    }
    return material;
  }

  private Material inPlace(Value value) {
    KeyReader keys = value.keys(Section.MATERIAL);
    boolean gain = keys.flag("allow_gain");
    for (String key : DIELECTRIC_KEYS) {
      if (keys.has(key)) {
        keys.oneOf(key, "resistance", "impedance", "corrugated", "table");
        return new Material.Dielectric(
            profile(keys, "epsilon"),
            profile(keys, "mu"),
            keys.real("conductivity", 0),
            keys.real("loss_tangent", 0),
            gain);
      }
    }
    Value form = keys.get(keys.oneOf("epsilon", "resistance", "impedance", "corrugated", "table"));
    return switch (form.key()) {
      case "resistance" -> new Material.Resistive(profile(keys, "resistance"), gain);
      case "impedance" -> impedance(form, gain);
      case "corrugated" -> corrugated(form.keys(Section.CORRUGATED), gain);
      default -> table(form, gain);
    };
  }

  private static Profile profile(KeyReader material, String key) {
    if (!material.has(key) || !material.get(key).isMapping()) {
      return Profile.uniform(material.complex(key, Complex.ONE));
    }
    KeyReader keys = material.get(key).keys(Section.GRADING);
    return new Profile(
        keys.get("from").complex(), keys.get("to").complex(), keys.positive("power", 1));
  }

  private static Material impedance(Value value, boolean gain) {
    if (!value.isMapping()) {
      Complex scalar = value.complexOrInfinite();
      return scalar.isFinite()
          ? new Material.Impedance(scalar, Complex.ZERO, Complex.ZERO, scalar, gain)
          : Material.PMC;
    }
    KeyReader keys = value.keys(Section.IMPEDANCE);
    if (keys.has("along") || keys.has("across") || keys.has("angle")) {
      keys.forbid("cannot be mixed with along, across and angle", List.of("zz", "zt", "tz", "tt"));
      return new Material.PrincipalImpedance(
          keys.get("along").complexOrInfinite(),
          keys.get("across").complexOrInfinite(),
          keys.real("angle", 0),
          gain);
    }
    return new Material.Impedance(
        keys.complex("zz", Complex.ZERO),
        keys.complex("zt", Complex.ZERO),
        keys.complex("tz", Complex.ZERO),
        keys.complex("tt", Complex.ZERO),
        gain);
  }

  private Material corrugated(KeyReader keys, boolean gain) {
    return new Material.Corrugated(
        keys.get("depth").positive() * unit.metres(),
        keys.real("angle", 0),
        keys.complex("epsilon", Complex.ONE),
        gain);
  }

  private Material table(Value value, boolean gain) {
    MaterialTable table = new MaterialTable(gain, notices);
    if (value.isList()) {
      for (Value row : value.named("each row of table").items(Limits.FREQUENCIES)) {
        table.add(row.place(), row.keys(Section.SAMPLE));
      }
    } else {
      table.addFile(value.path(directory));
    }
    Material material = table.material(frequencies);
    tables.put(material, value);
    return material;
  }

  private void requireCovered(Value table, List<Material.Tabulated.Sample> samples) {
    double first = samples.getFirst().frequency();
    double last = samples.getLast().frequency();
    boolean below = lowest < first * (1 - MaterialTable.ROUNDING);
    if (below || highest > last * (1 + MaterialTable.ROUNDING)) {
      throw table.invalid(
          String.format(
              Locale.ROOT,
              "the frequency %.9g Hz lies outside the table, which runs from %.9g to %.9g Hz",
              below ? lowest : highest,
              first,
              last));
    }
  }
}
