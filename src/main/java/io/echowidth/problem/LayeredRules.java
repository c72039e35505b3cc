package io.echowidth.problem;

import java.util.ArrayList;
import java.util.List;

/** What strata and a period can be combined with. */
final class LayeredRules {
  /** The sine below which a wave grazes. */
  private static final double GRAZING = 1e-12;

  private LayeredRules() {}

  static void requireDescending(List<Stratum> strata) {
    for (int i = 1; i < strata.size(); i++) {
      Require.that(
          strata.get(i).below() < strata.get(i - 1).below(),
          "strata are listed from the top down, so stratum "
              + (i + 1)
              + " must start below stratum "
              + i);
      Require.that(
          !strata.get(i - 1).isOpaque(), "stratum " + i + " is opaque, so it must be the last");
    }
  }

  static void check(Problem problem) {
    boolean periodic = problem.period().isPresent();
    if (!periodic && problem.strata().isEmpty()) {
      return;
    }
    String key = periodic ? "a period needs" : "strata need";
    Require.that(problem.settings().method() == Settings.Method.AUTO, key + " method: auto");
    Require.that(problem.tapers().isEmpty(), key + " the whole of the currents, and so no taper");
    Require.that(
        !problem.groundPlane()
            || problem.strata().stream().allMatch(each -> each.below() > 0 && !each.isOpaque()),
        "with ground_plane the strata must be penetrable and start above y = 0; or make the ground the last stratum, as pec");
    List<Double> angles = new ArrayList<>(problem.observation().monostatic());
    if (problem.source() instanceof Excitation.PlaneWave wave) {
      angles.addAll(wave.phi());
    } else if (problem.source() instanceof Source.GaussianBeam beam) {
      angles.add(beam.phi());
    }
    if (periodic) {
      Require.that(
          problem.source() instanceof Excitation.PlaneWave,
          "a period needs a plane_wave: the field of any other source does not repeat. List some copies as objects instead");
      Require.that(
          problem.observation().monostatic().isEmpty() && problem.observation().length().isEmpty(),
          "a periodic body has orders and no echo width, so neither monostatic nor length; list the angles under phi");
    }
    for (double phi : angles) {
      Require.that(
          Math.sin(Math.toRadians(phi)) > (periodic ? GRAZING : -GRAZING),
          key
              + " waves from above, with phi between 0 and 180"
              + (periodic ? " and at neither" : "")
              + ", not "
              + phi);
    }
  }
}
