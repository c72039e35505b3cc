package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Numbers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Source;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code excitation}. */
final class ExcitationReader {
  private ExcitationReader() {}

  static Source read(Value excitation, LengthUnit unit) {
    KeyReader kinds = excitation.keys(Section.EXCITATION);
    Value value = kinds.get(kinds.oneOf(Section.EXCITATION.keys().toArray(String[]::new)));
    return value.checked(
        () ->
            switch (value.key()) {
              case "plane_wave" -> planeWave(value);
              case "gaussian_beam" -> beam(value.keys(Section.GAUSSIAN_BEAM), unit);
              case "line_source" -> lines(value.keys(Section.LINE_SOURCE), unit);
              case "line_array" -> array(value.keys(Section.LINE_ARRAY), unit);
              case "dipole" -> dipole(value.keys(Section.DIPOLE), unit);
              default -> feed(value.keys(Section.VOLTAGE_SOURCE), unit);
            });
  }

  private static Excitation planeWave(Value value) {
    KeyReader keys = value.keys(Section.PLANE_WAVE);
    return new Excitation.PlaneWave(
        polarizations(keys),
        keys.has("phi") ? Ranges.angles(keys.get("phi")) : List.of(),
        keys.real("theta", 90));
  }

  private static Source beam(KeyReader keys, LengthUnit unit) {
    return new Source.GaussianBeam(
        polarizations(keys),
        keys.get("phi").real(),
        keys.get("waist").positive() * unit.metres(),
        keys.has("focus") ? keys.get("focus").pointInMetres(unit) : Point.ORIGIN);
  }

  private static Source lines(KeyReader keys, LengthUnit unit) {
    List<Polarization> polarizations = polarizations(keys);
    Complex strength = keys.complex("strength", Complex.ONE);
    return keys.oneOf("position", "positions").equals("position")
        ? new Excitation.LineSource(
            polarizations, keys.get("position").pointInMetres(unit), strength)
        : new Source.LineSources(polarizations, positions(keys, unit), strength);
  }

  private static Source array(KeyReader keys, LengthUnit unit) {
    List<Point> positions = positions(keys, unit);
    return new Source.LineArray(
        polarizations(keys),
        positions,
        keys.has("strengths")
            ? keys.get("strengths").items(Limits.ANGLES).stream().map(Value::complex).toList()
            : Collections.nCopies(positions.size(), Complex.ONE));
  }

  private static List<Point> positions(KeyReader keys, LengthUnit unit) {
    List<Point> points = keys.get("positions").points();
    keys.get("positions").requireAtMost(points.size(), Limits.OBJECTS);
    return points.stream()
        .map(at -> new Point(at.x() * unit.metres(), at.y() * unit.metres()))
        .toList();
  }

  private static Source dipole(KeyReader keys, LengthUnit unit) {
    List<Value> moment = keys.get("moment").items(Limits.ANGLES);
    if (moment.size() != 3) {
      throw keys.get("moment").mustBe("three numbers [px, py, pz]");
    }
    return new Source.Dipole(
        keys.get("position").pointInMetres(unit),
        moment.get(0).complex(),
        moment.get(1).complex(),
        moment.get(2).complex(),
        keys.flag("magnetic"));
  }

  private static Source feed(KeyReader keys, LengthUnit unit) {
    List<Polarization> polarizations = polarizations(keys);
    Point position = keys.get("position").pointInMetres(unit);
    Complex voltage = keys.complex("voltage", Complex.ONE);
    return keys.has("width")
        ? new Source.Gap(
            polarizations, position, voltage, keys.get("width").positive() * unit.metres())
        : new Excitation.VoltageSource(polarizations, position, voltage);
  }

  private static List<Polarization> polarizations(KeyReader keys) {
    String expected = "TM, TE, an angle, or a list such as [TM, TE]";
    Map<String, Polarization> all = new LinkedHashMap<>();
    for (Value item : keys.get("polarization").items(Limits.ANGLES)) {
      String text = item.text(expected);
      Polarization polarization;
      if (text.equalsIgnoreCase("TM") || text.equalsIgnoreCase("TE")) {
        polarization = text.equalsIgnoreCase("TM") ? Polarization.TM : Polarization.TE;
      } else if (Double.isFinite(Numbers.real(text))) {
        polarization = Polarization.of(item.real());
      } else {
        throw item.mustBe(expected);
      }
      all.put(polarization.label(), polarization);
    }
    return List.copyOf(all.values());
  }
}
