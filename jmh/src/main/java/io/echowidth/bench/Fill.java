package io.echowidth.bench;

import io.echowidth.Echowidth;
import io.echowidth.problem.Problem;

/** One problem of about a thousand unknowns for each kind of matrix fill. */
public enum Fill {
  CLASSIC_TM("{circle: {radius: 8}}", "polarization: TM", "method: classic"),
  TE_GALERKIN("{circle: {radius: 8}}", "polarization: TE", "method: classic"),
  TE_PULSE("{circle: {radius: 8}}", "polarization: TE", "method: classic, testing: pulse"),
  IMPEDANCE(
      "{circle: {radius: 4}, material: {impedance: {zz: 0.3+0.2j, tt: 0.1+0.5j}}}",
      "polarization: TM, theta: 60",
      "method: classic"),
  LAYER_CELLS(
      "{layer: {arc: {radius: 4, from: 0, to: 180}, thickness: 0.02}, material: {epsilon: 2-0.2j, mu: 2-0.1j}}",
      "polarization: TE",
      "method: classic, cells_across: 1"),
  HIGH_ORDER("{ellipse: {radii: [40, 25]}}", "polarization: TM", "tolerance: 1e-6"),
  HIGH_ORDER_LOSSY(
      "{ellipse: {radii: [12, 8]}, material: {epsilon: 2.5-0.1j}}",
      "polarization: TE",
      "tolerance: 1e-6");

  private final String object;
  private final String wave;
  private final String solver;

  Fill(String object, String wave, String solver) {
    this.object = object;
    this.wave = wave;
    this.solver = solver;
  }

  Problem problem() {
    return Echowidth.parse(
        """
        wavelength: 1
        objects: [%s]
        excitation: {plane_wave: {phi: 180, %s}}
        solver: {%s}
        """
            .formatted(object, wave, solver));
  }
}
