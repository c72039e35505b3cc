package io.echowidth.problem;

import java.util.List;

/** What illuminates the body. Each polarization, and each direction, is solved on its own. */
public sealed interface Excitation extends Source {
  @Override
  List<Polarization> polarizations();

  /** A plane wave from one direction at normal incidence. */
  static Excitation planeWave(double phi, Polarization... polarizations) {
    return new PlaneWave(List.of(polarizations), List.of(phi), 90);
  }

  /**
   * Plane waves of 1 V/m that come from (theta, phi), with theta measured from +z. A monostatic
   * sweep needs no {@code phi}.
   */
  record PlaneWave(List<Polarization> polarizations, List<Double> phi, double theta)
      implements Excitation {
    public PlaneWave {
      polarizations = List.copyOf(polarizations);
      phi = Require.angles("phi", phi);
      Require.that(!polarizations.isEmpty(), "a plane wave needs a polarization");
      Require.that(
          theta > 0 && theta < 180,
          "theta must lie between 0 and 180 degrees, not "
              + theta
              + ": a wave along the axis of an infinite cylinder has no echo width");
    }
  }

  /** An electric line current in A (TM) or a magnetic one in V (TE). */
  record LineSource(List<Polarization> polarizations, Point position, Complex strength)
      implements Excitation {
    public LineSource {
      polarizations = Require.pure(polarizations, strength.abs());
    }
  }

  /**
   * A feed on the conductor at {@code position}: an impressed Ez in V/m on one segment (TM), or a
   * voltage in V across a gap at one node (TE). It needs the classic method.
   */
  record VoltageSource(List<Polarization> polarizations, Point position, Complex voltage)
      implements Excitation {
    public VoltageSource {
      polarizations = Require.pure(polarizations, voltage.abs());
    }
  }
}
