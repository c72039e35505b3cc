package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Dispersion;
import io.echowidth.problem.Graded;
import io.echowidth.problem.Material;
import io.echowidth.problem.Pole;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Substance;
import io.echowidth.problem.Variation;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads materials, by name or in place. */
final class MaterialReader {
  private static final List<String> DIELECTRIC_KEYS =
      List.of("epsilon", "mu", "conductivity", "loss_tangent", "poles");
  private static final int MOST_LISTED = 20;

  private final Map<String, Substance> named = new LinkedHashMap<>();

  /** Where each table and law was given, until it is known to cover the frequencies. */
  private final IdentityHashMap<Substance, Value> unchecked = new IdentityHashMap<>();

  private final LengthUnit unit;
  private final Path directory;
  private final List<Double> frequencies;
  private final Consumer<String> notices;

  MaterialReader(
      LengthUnit unit, Path directory, List<Double> frequencies, Consumer<String> notices) {
    this.frequencies = frequencies;
    this.notices = notices;
    this.unit = unit;
    this.directory = directory;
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
  Substance read(Value value) {
    Substance material = lookUp(value);
    Value origin = unchecked.remove(material);
    if (origin != null) {
      frequencies.forEach(frequency -> origin.checked(() -> Medium.of(material, frequency, 0)));
    }
    return material;
  }

  private Substance lookUp(Value value) {
    if (value.isMapping()) {
      return value.checked(() -> inPlace(value));
    }
    String name = value.name("a name such as pec, or a mapping such as {epsilon: 4}");
    Substance material = named.get(name.toLowerCase(Locale.ROOT));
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

  private Substance inPlace(Value value) {
    KeyReader keys = value.keys(Section.MATERIAL);
    boolean gain = keys.flag("allow_gain");
    for (String key : DIELECTRIC_KEYS) {
      if (keys.has(key)) {
        keys.oneOf(key, "index", "resistance", "impedance", "corrugated", "table");
        if (isFormula(keys, "epsilon") || isFormula(keys, "mu")) {
          keys.forbid("cannot be added to a graded medium", List.of("poles"));
          return new Graded(
              variation(keys, "epsilon"),
              variation(keys, "mu"),
              keys.real("conductivity", 0),
              keys.real("loss_tangent", 0),
              gain);
        }
        Material.Dielectric base =
            new Material.Dielectric(
                profile(keys, "epsilon"),
                profile(keys, "mu"),
                keys.real("conductivity", 0),
                keys.real("loss_tangent", 0),
                gain);
        return keys.has("poles") ? withPoles(base, keys.get("poles")) : base;
      }
    }
    Value form =
        keys.get(keys.oneOf("epsilon", "index", "resistance", "impedance", "corrugated", "table"));
    return switch (form.key()) {
      case "resistance" -> new Material.Resistive(profile(keys, "resistance"), gain);
      case "impedance" -> impedance(form, gain);
      case "corrugated" -> corrugated(form.keys(Section.CORRUGATED), gain);
      case "index" -> ofIndex(form, gain);
      default -> toCheck(table(form, gain), form);
    };
  }

  private Substance withPoles(Material.Dielectric base, Value list) {
    List<Pole> poles =
        list.named("each of poles").items(Limits.OBJECTS).stream()
            .map(MaterialReader::pole)
            .toList();
    return toCheck(list.checked(() -> new Dispersion.Poles(base, poles)), list);
  }

  private Substance toCheck(Substance substance, Value origin) {
    unchecked.put(substance, origin);
    return substance;
  }

  private static boolean isFormula(KeyReader material, String key) {
    if (!material.has(key) || !material.get(key).isMapping()) {
      return false;
    }
    List<String> either =
        Stream.of(Section.GRADING, Section.FORMULA).flatMap(each -> each.keys().stream()).toList();
    KeyReader keys = new KeyReader(material.get(key), either);
    if (!keys.has("real") && !keys.has("imag")) {
      return false;
    }
    keys.forbid("cannot be mixed with real and imag", Section.GRADING.keys());
    return true;
  }

  private static Variation variation(KeyReader material, String key) {
    if (!isFormula(material, key)) {
      return profile(material, key);
    }
    KeyReader keys = material.get(key).keys(Section.FORMULA);
    return new Variation.Formula(
        BodyReader.expression(keys.get("real")),
        keys.has("imag") ? BodyReader.expression(keys.get("imag")) : "0");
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

  private Substance table(Value value, boolean gain) {
    MaterialTable table = new MaterialTable(gain, notices);
    if (!value.isList()) {
      return MaterialFile.read(value.path(directory), table, frequencies);
    }
    for (Value row : value.named("each row of table").items(Limits.FREQUENCIES)) {
      table.add(row.place(), row.keys(Section.SAMPLE));
    }
    return table.substance(frequencies);
  }

  private static Material ofIndex(Value value, boolean gain) {
    Complex index = value.complex();
    if (index.re() < 0 || (index.im() > 0 && !gain)) {
      throw value.invalid(
          index.re() < 0
              ? "a negative index needs its epsilon and mu"
              : "index = "
                  + index
                  + " has gain under the sign convention exp(+jwt): loss is written "
                  + index.conjugate()
                  + ". If gain is meant, say allow_gain: true");
    }
    return new Material.Dielectric(
        Profile.uniform(index.times(index)), Profile.uniform(Complex.ONE), 0, 0, gain);
  }

  private static Pole pole(Value item) {
    KeyReader kinds = item.keys(Section.POLE);
    Value value = kinds.get(kinds.oneOf("debye", "drude", "lorentz"));
    return switch (value.key()) {
      case "debye" -> {
        KeyReader keys = value.keys(Section.DEBYE);
        yield new Pole.Debye(keys.get("delta").real(), Ranges.seconds(keys.get("time")));
      }
      case "drude" -> {
        KeyReader keys = value.keys(Section.DRUDE);
        yield new Pole.Drude(Ranges.hertz(keys.get("plasma")), Ranges.damping(keys.get("damping")));
      }
      default -> {
        KeyReader keys = value.keys(Section.LORENTZ);
        yield new Pole.Lorentz(
            keys.get("delta").real(),
            Ranges.hertz(keys.get("resonance")),
            Ranges.damping(keys.get("damping")));
      }
    };
  }
}
