package io.echowidth.field.source;

import io.echowidth.green.Background;
import io.echowidth.material.Ambient;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import io.echowidth.result.NearField;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A dipole's problem turned round. Its far field in a direction is its moment's product with the
 * field that a plane wave from that direction has at its place.
 */
public record Reciprocal(Problem problem, Source.Dipole dipole) {
  /** Empty unless the source is a dipole. */
  public static Optional<Reciprocal> of(Problem problem) {
    return problem.source() instanceof Source.Dipole dipole
        ? Optional.of(new Reciprocal(problem, dipole))
        : Optional.empty();
  }

  public Point position() {
    return dipole.position();
  }

  /** Whether the far field exists in a direction. */
  public boolean sees(double phi) {
    double radians = Math.toRadians(phi);
    return Background.of(problem, problem.frequencies().getFirst())
        .faces(new Point(Math.cos(radians), Math.sin(radians)));
  }

  /** The TM and then the TE waves from each direction on one cone that it {@link #sees}. */
  public Problem waves(double theta) {
    List<Double> phi = problem.observation().pattern3dPhi().stream().filter(this::sees).toList();
    if (phi.isEmpty()) {
      throw new InvalidProblemException(
          "every phi of pattern_3d lies below the ground or the strata; use 0 to 180");
    }
    return problem.toBuilder()
        .source(new Excitation.PlaneWave(dipole.polarizations(), phi, theta))
        .observe(Observation.NONE.withNearField(List.of(dipole.position())))
        .build();
  }

  /**
   * Those that may have the largest system: broadside waves are the shortest, but oblique ones may
   * couple TM and TE.
   */
  public List<Problem> largest() {
    List<Double> thetas =
        problem.observation().pattern3dTheta().stream()
            .sorted(Comparator.comparingDouble(theta -> Math.abs(theta - 90)))
            .distinct()
            .toList();
    return thetas.stream().limit(thetas.getFirst() == 90 ? 2 : 1).map(this::waves).toList();
  }

  /** r·exp(jkr)·Eθ from the field of a TM wave, and Eφ from that of a TE wave. */
  public Complex farField(NearField at, Ambient ambient, double frequency) {
    List<Complex> field =
        dipole.magnetic() ? List.of(at.hx(), at.hy(), at.hz()) : List.of(at.ex(), at.ey(), at.ez());
    Complex product =
        dipole
            .x()
            .times(field.get(0))
            .plus(dipole.y().times(field.get(1)))
            .plus(dipole.z().times(field.get(2)));
    double scale =
        FreeSpace.wavenumber(frequency) * ambient.mu() * FreeSpace.IMPEDANCE / (4 * Math.PI);
    return product.times(new Complex(0, dipole.magnetic() ? -scale : scale));
  }

  /** The largest far field that a field of 1 V/m at its place can stand for. */
  public double gain(Ambient ambient, double frequency) {
    double moment =
        Math.sqrt(dipole.x().absSquared() + dipole.y().absSquared() + dipole.z().absSquared());
    double impedance = dipole.magnetic() ? 1 : FreeSpace.IMPEDANCE * ambient.impedance();
    return FreeSpace.wavenumber(frequency) * ambient.index() * impedance * moment / (4 * Math.PI);
  }
}
