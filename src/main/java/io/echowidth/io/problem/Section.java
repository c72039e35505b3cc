package io.echowidth.io.problem;

import java.util.List;

/** Every kind of mapping in a problem file, with its keys. The schema has one definition each. */
enum Section {
  PROBLEM(
      "version units frequency wavelength materials objects background ground_plane strata period excitation observe taper"
          + " solver $schema"),
  SWEEP("from to points step scale"),
  RANGE("from to step points"),
  OBJECT(
      "circle ellipse rectangle polygon polyline arc curve mesh layer file name material scale"
          + " rotate translate sides smooth closed group units"),
  CIRCLE("center radius"),
  ELLIPSE("center radii"),
  RECTANGLE("center size"),
  ARC("center radius from to"),
  CURVE("x y from to"),
  MESH("nodes elements"),
  LAYER("line arc thickness"),
  MATERIAL(
      "epsilon mu conductivity loss_tangent poles index resistance impedance corrugated table allow_gain"),
  POLE("debye drude lorentz"),
  DEBYE("delta time"),
  DRUDE("plasma damping"),
  LORENTZ("delta resonance damping"),
  STRATUM("below material"),
  GRADING("from to power"),
  FORMULA("real imag"),
  IMPEDANCE("zz zt tz tt along across angle"),
  CORRUGATED("depth angle epsilon"),
  SAMPLE("frequency epsilon mu"),
  EXCITATION("plane_wave gaussian_beam line_source line_array voltage_source dipole"),
  PLANE_WAVE("polarization phi theta"),
  GAUSSIAN_BEAM("polarization phi waist focus"),
  LINE_SOURCE("polarization position positions strength"),
  LINE_ARRAY("polarization positions strengths"),
  VOLTAGE_SOURCE("polarization position voltage width"),
  DIPOLE("position moment magnetic"),
  OBSERVE("bistatic monostatic near_field pattern_3d length currents"),
  NEAR_FIELD("points x y scattered"),
  PATTERN_3D("theta phi"),
  TAPER("from to"),
  SOLVER(
      "method tolerance segments_per_wavelength cells_across testing formulation factorization linear sweep");

  private final String keys;

  Section(String keys) {
    this.keys = keys;
  }

  List<String> keys() {
    return List.of(keys.split(" "));
  }
}
