package io.echowidth.result;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A {@link Solution} with what is known of its accuracy. Only the library implements this
 * interface, and later releases add methods to it.
 */
public interface Analysis {
  Solution solution();

  /**
   * The estimated relative L2 error of one run's far field, for either method. For the automatic
   * one it is {@link Run#errorEstimate}. Empty where a classic run could not be checked.
   *
   * @param run a place in {@link Solution#runs}
   */
  OptionalDouble farFieldError(int run);

  /**
   * The linear solver of one run's last pass, which is never {@code AUTO}.
   *
   * @param run a place in {@link Solution#runs}
   */
  Settings.Linear linear(int run);

  /**
   * The steps of one run's iterations, in all its passes and for its estimate too. One step may
   * serve several incidences. It is 0 for the solvers that factor.
   *
   * @param run a place in {@link Solution#runs}
   */
  int iterations(int run);

  /**
   * The estimated error of one response's near field in V/m: the largest norm of (ΔE, η0·ΔH) over
   * its points, or over a sample of a large map. Empty without a near field or an estimate.
   *
   * @param response a place in {@link Solution#responses}
   */
  OptionalDouble nearFieldError(int response);

  /**
   * The estimated relative error of a far field that was {@link Settings.Sampling#INTERPOLATE
   * interpolated}. Empty at a frequency that was solved for every polarization.
   */
  default OptionalDouble interpolationError() {
    return OptionalDouble.empty();
  }

  /**
   * For a response that has widths: −2F/kρ of the forward co-polarized F, in metres. Its real part
   * is the width of an opaque screen that casts the same shadow.
   */
  default Optional<Complex> blockageWidth(int response) {
    return Optional.empty();
  }

  /** A dipole's pattern, with φ varying fastest. Its solution has runs but no responses. */
  default List<SpatialField> pattern3d() {
    return List.of();
  }

  /** For each response of a periodic problem, which has this in place of a far field. */
  default Optional<Diffraction> diffraction(int response) {
    return Optional.empty();
  }

  /**
   * For a plane wave on strata or on a periodic body: the power lost round the objects less that
   * which flows in, over the incident power there. It would be zero if the solution were exact.
   */
  default OptionalDouble energyImbalance(int response) {
    return OptionalDouble.empty();
  }
}
