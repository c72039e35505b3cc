package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.GradedRegions;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Point;
import io.echowidth.volume.Resolution;
import io.echowidth.volume.VolumeError;
import io.echowidth.volume.VolumeRefinement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Decides on finer triangles in the graded regions. */
final class VolumeControl {
  /** A mode is in doubt if the triangles may move it by this share of its distance. */
  private static final double DOUBT = 0.5;

  /** What one pass then aims to divide its error by. */
  private static final double MODE_GAIN = 1e3;

  private final BoundaryMatrix matrix;
  private final VolumeErrors.Terms terms;
  private final List<ComplexVector> observed;
  private final VolumeErrors trapped;

  /** The solutions are those whose near fields are wanted. */
  VolumeControl(BoundaryMatrix matrix, VolumeErrors.Terms terms, List<ComplexVector> observed) {
    this.matrix = matrix;
    this.terms = terms;
    this.observed = observed;
    trapped = VolumeErrors.ofTrappedModes(matrix.volumes());
  }

  /** The error of a mode that rings inside a region, if that may hide a resonance. */
  Optional<VolumeError> doubtfulMode() {
    return trapped.worst().filter(doubt -> doubt.total() + doubt.rounding() > DOUBT);
  }

  /**
   * Those that meet a target for an error, and the near fields' tolerance; empty if none changes.
   */
  Optional<Map<Integer, Resolution>> finer(VolumeErrors errors, double target) {
    double asked = matrix.criteria().regions().context().problem().settings().tolerance();
    Map<Integer, Resolution> finer = new TreeMap<>();
    matrix
        .volumes()
        .byRegion()
        .forEach(
            (region, volume) -> {
              VolumeRefinement refinement = new VolumeRefinement(volume);
              errors.reduce(region, target, refinement);
              if (doubtfulMode().isPresent() && trapped.total() > trapped.rounding()) {
                trapped.reduce(region, trapped.total() / MODE_GAIN, refinement);
              }
              List<Point> points = matrix.criteria().observedIn(region);
              for (ComplexVector solution :
                  points.isEmpty() ? List.<ComplexVector>of() : observed) {
                refinement.resolve(
                    terms.of(solution, region), points, GradedRegions.FIELD_SLACK * asked);
              }
              finer.put(region, refinement.finer());
            });
    return finer.equals(present()) ? Optional.empty() : Optional.of(finer);
  }

  Map<Integer, Resolution> present() {
    Map<Integer, Resolution> present = new TreeMap<>();
    matrix
        .volumes()
        .byRegion()
        .forEach((region, volume) -> present.put(region, volume.resolution()));
    return present;
  }
}
