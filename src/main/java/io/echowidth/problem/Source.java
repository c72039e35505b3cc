package io.echowidth.problem;

import java.util.List;

/**
 * What lights the bodies: an {@link Excitation}, or one of the kinds here. Later releases add
 * kinds, so give a switch over it a default. Lengths are in metres and angles in degrees.
 */
public sealed interface Source
    permits Excitation,
        Source.LineSources,
        Source.LineArray,
        Source.GaussianBeam,
        Source.Gap,
        Source.Dipole {
  /** Each is solved in turn. */
  List<Polarization> polarizations();

  /**
   * {@link Excitation.LineSource Line sources} in turn, on one factorisation. Each polarization has
   * a response for each position, in order.
   */
  record LineSources(List<Polarization> polarizations, List<Point> positions, Complex strength)
      implements Source {
    public LineSources {
      polarizations = Require.pure(polarizations, strength.abs());
      positions = List.copyOf(positions);
      Require.that(!positions.isEmpty(), "positions needs at least one point");
    }
  }

  /** Line sources all at once, with one strength for each position. */
  record LineArray(List<Polarization> polarizations, List<Point> positions, List<Complex> strengths)
      implements Source {
    public LineArray {
      positions = List.copyOf(positions);
      strengths = List.copyOf(strengths);
      Require.that(
          strengths.size() == positions.size(),
          "there are " + positions.size() + " positions, but " + strengths.size() + " strengths");
      polarizations =
          Require.pure(polarizations, strengths.stream().mapToDouble(Complex::abs).sum());
    }
  }

  /**
   * The sum of plane waves from φ + ψ, for ψ between ±90°, with the weight (kw/2√π)·exp(−(kw·sin
   * ψ/2)²)·cos ψ dψ and zero phase at the focus.
   *
   * @param waist w, at which the field across the focus falls to 1/e
   */
  record GaussianBeam(List<Polarization> polarizations, double phi, double waist, Point focus)
      implements Source {
    public GaussianBeam {
      polarizations = List.copyOf(polarizations);
      Require.that(!polarizations.isEmpty(), "a beam needs a polarization");
      Require.finite("phi", phi);
      Require.positive("waist", waist);
    }
  }

  /**
   * A voltage across a gap in the conductor at a position, for the automatic method. The impressed
   * field is voltage/width along the outline (TE), or voltage·(π/2)·cos(πs/width) along z (TM).
   */
  record Gap(List<Polarization> polarizations, Point position, Complex voltage, double width)
      implements Source {
    public Gap {
      polarizations = Require.pure(polarizations, voltage.abs());
      Require.positive("width", width);
    }
  }

  /**
   * A point dipole at z = 0, whose result is {@link Observation#withPattern3d a pattern in space}.
   *
   * @param x with y and z, its moment: in A·m, or in V·m if it is magnetic
   */
  record Dipole(Point position, Complex x, Complex y, Complex z, boolean magnetic)
      implements Source {
    public Dipole {
      Require.positive("the magnitude of the moment", x.abs() + y.abs() + z.abs());
    }

    /** Both, since it radiates both. */
    @Override
    public List<Polarization> polarizations() {
      return List.of(Polarization.TM, Polarization.TE);
    }
  }
}
