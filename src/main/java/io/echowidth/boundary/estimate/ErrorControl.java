package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.Fineness;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.topology.Corner;
import io.echowidth.volume.Resolution;
import io.echowidth.volume.VolumeError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds up a solution's errors, and decides on a finer mesh, more exact integrals, or neither. */
public final class ErrorControl {
  /** Passes without halving the error after which refinement gives up. */
  private static final int PATIENCE = 3;

  /** The relative error of an entry that rounding leaves, as the far field feels it. */
  static final double ROUNDING = 3e-15;

  /** A resonance is in doubt if the mesh may move it by this share of its distance. */
  private static final double DOUBT = 0.5;

  /**
   * A singular vector with more of its energy than this in the missing terms is no mode; by trial.
   */
  private static final double ROUGH = 0.03;

  /** A mode that loses this share of σ cannot ring much louder than it does already. */
  private static final double DAMPED = 0.2;

  /** Allows for a twin mode, as on a circle, which the source may prefer to the one found. */
  private static final double TWINS = 30;

  /** What one pass aims to divide the error of a resonance in doubt by. */
  private static final double MODE_GAIN = 1e3;

  /** Passes that gain less than this together only find ever shorter waves of the basis. */
  private static final double LEAST_MODE_GAIN = 100;

  /**
   * The grid round a cell is cheap, so a pass aims far under the target with it, but within a
   * limit.
   */
  private static final double GRID_MARGIN = 50;

  /** Up to this share of the panels' error shows again in the grid's, and goes with it. */
  private static final double GRID_ECHO = 0.01;

  private static final double MOST_GAIN = 1e5;

  private final MeshCriteria criteria;
  private final List<Piece> pieces;
  private final Fineness fineness;
  private final History history;

  /** The errors of the passes for the results, and of the nearest mode in the passes for it. */
  public record History(List<Double> errors, List<Double> modeErrors) {
    public static final History NONE = new History(List.of(), List.of());

    private History withError(double error) {
      return new History(Stream.concat(errors.stream(), Stream.of(error)).toList(), modeErrors);
    }

    private History withModeError(double error) {
      return new History(errors, Stream.concat(modeErrors.stream(), Stream.of(error)).toList());
    }
  }

  /** A discretisation to try next, with the errors that came before it. */
  public record Pass(
      MeshCriteria criteria, List<Piece> pieces, Fineness fineness, History history) {}

  /** The error, the pass that may reduce it, and what stands in the way if none does. */
  public record Verdict(double error, Optional<Pass> next, String obstacle) {}

  private final AdjointErrorEstimator.Findings findings;

  public ErrorControl(Pass pass, AdjointErrorEstimator.Findings findings) {
    this.findings = findings;
    criteria = pass.criteria();
    pieces = pass.pieces();
    fineness = pass.fineness();
    history = pass.history();
  }

  /** The relative error of the entries, from quadrature, the fit of the panels and rounding. */
  static double entryError(MeshCriteria criteria) {
    return criteria.quadratureLoss() * criteria.quadratureError() + ROUNDING;
  }

  /** The same with the solver's error, which follows the accuracy that is asked of the entries. */
  private double systemError(MeshCriteria asked) {
    double tightening = asked.quadratureError() / criteria.quadratureError();
    return entryError(asked) + findings.compression() * tightening;
  }

  public Verdict judge() {
    Estimate estimate = findings.results();
    double tolerance = criteria.tolerance();
    double integrals = integralError(estimate, criteria);
    double fixed =
        criteria.unresolved()
            + estimate.exteriorRounding().error()
            + estimate.contacts().error()
            + estimate.iteration()
            + estimate.volumes().rounding();
    double firstOrder = estimate.discretization() + integrals + fixed;
    double hidden = hiddenResonance();
    double error = firstOrder + hidden;
    ToleranceWarnings obstacles = new ToleranceWarnings(criteria, pieces);
    if (estimate.stall() > 0 && estimate.iteration() > tolerance) {
      return new Verdict(error, Optional.empty(), ToleranceWarnings.ofIteration(estimate));
    }
    Optional<VolumeError> trapped = findings.volumes().doubtfulMode();
    if (trapped.isPresent()) {
      return new Verdict(
          Math.max(1, error),
          next(criteria, estimate, Double.POSITIVE_INFINITY, history),
          trapped.get().isRough()
              ? trapped.get().obstacle()
              : ToleranceWarnings.ofResonance("object " + trapped.get().label()));
    }
    if (error > tolerance && hidden > Math.max(firstOrder, tolerance / 4)) {
      return new Verdict(error, sharpen(findings.mode()), obstacles.ofMode(findings.mode()));
    }
    MeshCriteria tighter =
        integrals > Math.max(tolerance, fixed) / 2 && error > tolerance
            ? criteria.withIntegralsTighter(20 * integrals / tolerance)
            : criteria;
    double floor = fixed + integralError(estimate, tighter) + Math.min(hidden, tolerance / 4);
    // Aim no lower than the part of the error that no mesh removes.
    double target = Math.max(tolerance - floor, floor / 3);
    return new Verdict(
        error,
        isStuck(error)
            ? Optional.empty()
            : next(tighter, estimate, target, history.withError(error)),
        obstacles.of(estimate, integrals));
  }

  private double integralError(Estimate estimate, MeshCriteria asked) {
    return Math.max(
        estimate.amplification() * systemError(asked), asked.quadratureError() / asked.strength());
  }

  /** What the nearest mode would add if its own error hides that it is at resonance; up to 1. */
  private double hiddenResonance() {
    Estimate mode = findings.mode();
    double missing = mode.discretization() / mode.amplification();
    if (missing > ROUGH
        || mode.amplification() * NearestMode.ORDINARY < 1
        || mode.discretization() + mode.amplification() * systemError(criteria) < DOUBT) {
      return 0;
    }
    // A wave that runs into a cusp never comes back, so its small singular values are no
    // resonances.
    if (criteria.cornerNear(pieces.get(mode.worstPiece())).stream()
        .anyMatch(vertex -> criteria.corner(vertex).cusp())) {
      return 0;
    }
    double damping = findings.damping().getAsDouble();
    if (damping * mode.amplification() > DAMPED) {
      return 0;
    }
    return Math.min(1, TWINS * findings.results().coupling() / Math.max(damping, ROUNDING));
  }

  /** A pass that places a mode better. It has a patience of its own. */
  private Optional<Pass> sharpen(Estimate mode) {
    double missing = mode.discretization() / mode.amplification();
    List<Double> before = history.modeErrors();
    if (before.size() >= PATIENCE
        && missing > before.get(before.size() - PATIENCE) / LEAST_MODE_GAIN) {
      return Optional.empty();
    }
    double integrals = mode.amplification() * systemError(criteria);
    double target = Math.min(DOUBT / 10, (mode.discretization() + integrals) / MODE_GAIN);
    MeshCriteria tighter =
        integrals > target ? criteria.withIntegralsTighter(integrals / target) : criteria;
    double floor = mode.amplification() * systemError(tighter);
    return next(tighter, mode, Math.max(target, floor / 3), history.withModeError(missing));
  }

  private Optional<Pass> next(
      MeshCriteria tighter, Estimate estimate, double whole, History errors) {
    boolean wider =
        estimate.discretization() > whole
            && estimate.exterior() > Math.max(whole / 4, GRID_ECHO * estimate.truncation());
    double gain = wider ? Math.min(MOST_GAIN, GRID_MARGIN * estimate.exterior() / whole) : 1;
    double target = whole - Math.min(whole / 4, estimate.exterior());
    // Panels and triangles share the target, but either may have what the other leaves.
    double ofPanels = target - Math.min(target / 2, estimate.volumes().total());
    double ofTriangles = target - Math.min(target / 2, estimate.truncation());
    List<Piece> finer =
        estimate.truncation() <= ofPanels
            ? pieces
            : Refinement.refine(tighter, pieces, estimate, ofPanels);
    Optional<Map<Integer, Resolution>> triangles =
        findings.volumes().finer(estimate.volumes(), ofTriangles);
    Fineness resolutions =
        new Fineness(
            triangles.orElseGet(findings.volumes()::present), fineness.exteriorGain() * gain);
    if (tighter == criteria) {
      return finer.equals(pieces) && triangles.isEmpty() && !wider
          ? Optional.empty()
          : Optional.of(new Pass(criteria, finer, resolutions, errors));
    }
    List<Piece> refitted = new ArrayList<>();
    for (Piece piece : finer) {
      refitted.add(tighter.piece(piece.edge(), piece.from(), piece.to(), piece.degree()));
    }
    return Optional.of(new Pass(tighter, refitted, resolutions, errors));
  }

  private boolean isStuck(double error) {
    List<Double> earlierErrors = history.errors();
    int passes = earlierErrors.size();
    // In a cusp the estimate grows for as long as each pass finds a slower wave further in.
    int patience =
        criteria.singularCorners().stream().anyMatch(Corner::cusp) ? 2 * PATIENCE : PATIENCE;
    return !Double.isFinite(error)
        || (passes >= patience
            && error > Collections.min(earlierErrors.subList(0, passes - patience + 1)) / 2);
  }
}
