package io.echowidth.green;

import io.echowidth.material.Ambient;
import io.echowidth.material.Medium;
import io.echowidth.material.SurfaceLaw;
import io.echowidth.problem.Complex;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Stratum;
import io.echowidth.problem.Substance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The strata at one frequency, measured against the medium above them.
 *
 * @param levels the y of each interface, descending; at least one
 * @param media above the first, and then below each. Over an opaque floor there is one fewer
 * @param floor its law 1/(1 + η), if the last stratum is opaque
 */
public record Stack(List<Double> levels, List<Medium> media, Optional<Complex> floor) {

  /** With any ground plane as the last. */
  public static List<Stratum> strataOf(Problem problem) {
    Stream<Stratum> ground =
        problem.groundPlane() ? Stream.of(new Stratum(0, Material.PEC)) : Stream.empty();
    return Stream.concat(problem.strata().stream(), ground).toList();
  }

  /** Without strata, the one interface is no change of medium. */
  public static Stack of(Problem problem, double frequency) {
    Ambient ambient = Ambient.of(problem, frequency);
    List<Stratum> strata = strataOf(problem);
    List<Medium> media = new ArrayList<>(List.of(ambient.outside()));
    Optional<Complex> floor = Optional.empty();
    for (Stratum stratum : strata) {
      Substance relative = ambient.relative(stratum.substance(), frequency);
      if (stratum.isOpaque()) {
        floor = Optional.of(SurfaceLaw.of((Material) relative, frequency * ambient.index()).zz());
      } else {
        media.add(Medium.of(relative, frequency, 0));
        if (media.getLast().epsilon().abs() == 0 || media.getLast().mu().abs() == 0) {
          throw new InvalidProblemException(
              "stratum "
                  + (media.size() - 1)
                  + ": epsilon and mu must not be exactly zero; add a little loss");
        }
      }
    }
    return strata.isEmpty()
        ? new Stack(List.of(0.0), List.of(ambient.outside(), ambient.outside()), floor)
        : new Stack(strata.stream().map(Stratum::below).toList(), List.copyOf(media), floor);
  }

  /**
   * The place among the media of the one at a height, or their number in the floor. An interface
   * counts as above.
   */
  public int layerAt(double y) {
    int found =
        Collections.binarySearch(levels, y + 0.0, (a, b) -> Double.compare(b + 0.0, a + 0.0));
    return found >= 0 ? found : -found - 1;
  }

  /** The medium into which waves leave downwards, unless it is lossy or opaque. */
  public Optional<Medium> transparentBottom() {
    Medium last = media.getLast();
    return floor.isEmpty()
            && last.epsilon().im() == 0
            && last.mu().im() == 0
            && last.epsilon().times(last.mu()).re() > 0
        ? Optional.of(last)
        : Optional.empty();
  }

  /** The wavenumber along y of a wave that fades, or carries power, away from its source. */
  public static Complex normalWavenumber(Wave wave, Medium medium, Complex along) {
    Complex across = wave.transverse(medium);
    Complex root = across.minus(along).times(across.plus(along)).sqrt();
    boolean backward = root.im() == 0 && medium.epsilon().re() < 0 && medium.mu().re() < 0;
    return (root.im() > 0 || backward) ? root.negate() : root;
  }
}
