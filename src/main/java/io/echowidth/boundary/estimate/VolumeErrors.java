package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.GradedRegions;
import io.echowidth.field.source.Incident;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.volume.TrappedMode;
import io.echowidth.volume.VolumeError;
import io.echowidth.volume.VolumeRefinement;
import io.echowidth.volume.VolumeTails;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The errors of the graded regions, in one {@link Estimate}. */
final class VolumeErrors {
  private final Map<Integer, VolumeError> byRegion = new TreeMap<>();

  /** The terms of solutions in each graded region, found once for each. */
  static final class Terms {
    private final GradedRegions volumes;
    private final IdentityHashMap<ComplexVector, Map<Integer, VolumeTails>> known =
        new IdentityHashMap<>();

    Terms(GradedRegions volumes) {
      this.volumes = volumes;
    }

    /** Finds those of some solutions together, given the parts of each one's source. */
    void add(List<ComplexVector> solutions, IntFunction<List<Incident>> parts) {
      solutions.forEach(solution -> known.put(solution, new HashMap<>()));
      volumes
          .byRegion()
          .forEach(
              (region, volume) -> {
                List<VolumeTails> tails =
                    volume.tails(
                        IntStream.range(0, solutions.size())
                            .mapToObj(i -> volumes.drive(region, solutions.get(i), parts.apply(i)))
                            .toList());
                for (int i = 0; i < tails.size(); i++) {
                  Objects.requireNonNull(known.get(solutions.get(i))).put(region, tails.get(i));
                }
              });
    }

    /** The share of a solution's energy in the graded regions that lies in the last terms. */
    double roughness(ComplexVector solution) {
      Collection<VolumeTails> tails = Objects.requireNonNull(known.get(solution)).values();
      return tails.stream().mapToDouble(VolumeTails::lastEnergy).sum()
          / Math.max(Double.MIN_NORMAL, tails.stream().mapToDouble(VolumeTails::energy).sum());
    }

    VolumeTails of(ComplexVector solution, int region) {
      return Objects.requireNonNull(Objects.requireNonNull(known.get(solution)).get(region));
    }
  }

  /** For each region, the error of its own nearest mode over that mode's distance. */
  static VolumeErrors ofTrappedModes(GradedRegions volumes) {
    VolumeErrors doubts = new VolumeErrors();
    volumes
        .byRegion()
        .forEach((region, volume) -> doubts.byRegion.put(region, TrappedMode.doubt(volume)));
    return doubts;
  }

  /** Takes in one more result. */
  void include(Terms terms, List<TruncationError.Pair> pairs, double size) {
    terms
        .volumes
        .byRegion()
        .forEach(
            (region, volume) ->
                byRegion
                    .computeIfAbsent(region, _ -> new VolumeError(volume))
                    .include(
                        pairs.stream()
                            .map(
                                pair ->
                                    new VolumeError.Pair(
                                        terms.of(pair.direct(), region),
                                        terms.of(pair.adjoint(), region)))
                            .toList(),
                        size));
  }

  /** The part that finer triangles reduce. */
  double total() {
    return byRegion.values().stream().mapToDouble(VolumeError::total).sum();
  }

  double rounding() {
    return byRegion.values().stream().mapToDouble(VolumeError::rounding).sum();
  }

  /** Asks one region for its part in bringing the total under a target. */
  void reduce(int region, double target, VolumeRefinement refinement) {
    VolumeError own = byRegion.get(region);
    if (own != null && total() > target) {
      refinement.reduce(own, target * (own.total() / total() + 1.0 / byRegion.size()) / 2);
    }
  }

  /** Of the region that errs most, if there is any. */
  Optional<VolumeError> worst() {
    return byRegion.values().stream()
        .max(Comparator.comparingDouble(each -> each.total() + each.rounding()));
  }
}
