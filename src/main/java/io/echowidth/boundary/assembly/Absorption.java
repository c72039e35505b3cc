package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.topology.EdgeCondition;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Component;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.geometry.Face;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.quadrature.GradedRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/**
 * The power that solutions lose, per unit length and times 2·η0, to a relative accuracy that holds
 * however small the loss.
 *
 * <p>Sheets, impedance surfaces and graded media lose what their law says. A uniform lossy medium
 * loses the flux of Poynting's vector through its walls; but where that is a small difference of
 * inflow and outflow, the Hermitian form P = Re xᴴ·A·x of its own operator A is used. That is the
 * power which the wall currents deliver to the medium if it fills all space: the true loss inside
 * the region, plus what the error of the currents radiates outside, which is of second order.
 */
public final class Absorption {
  /** The quadrature of the form, in nepers. */
  private static final double NEPERS = 25;

  /** The least loss at which the form is taken: its curvature and its rounding balance there. */
  private static final double LEAST_STEP = 1e-6;

  /** From this many panels on, the multipole product gives the form sooner than all their pairs. */
  private static final int MANY_PANELS = 100;

  private final MeshCriteria criteria;
  private final MediumRegions regions;
  private final FunctionSpace space;
  private final GradedRegions volumes;
  private final double tolerance;
  private final IntPredicate counts;

  /** A region's loss by the flux, and the sum of the moduli of its parts. */
  private record Flux(double net, double gross) {}

  /** Of everything in the layout. */
  public Absorption(BoundaryMatrix matrix, double tolerance) {
    this(matrix, tolerance, _ -> true);
  }

  /** Of some of its bodies. A region counts if all that fill it do. */
  public Absorption(BoundaryMatrix matrix, double tolerance, IntPredicate counts) {
    this.counts = counts;
    criteria = matrix.criteria();
    volumes = matrix.volumes();
    regions = criteria.regions();
    space = matrix.space();
    this.tolerance = tolerance;
  }

  public List<Double> of(List<ComplexVector> solutions, Workers workers) {
    List<Integer> lossy = new ArrayList<>();
    BitSet others = new BitSet();
    for (EdgeCondition wall : regions.walls()) {
      exclude(wall.left(), wall.edge().left(), others);
      exclude(wall.right(), wall.edge().right(), others);
    }
    for (int region = 0; region < regions.media().size(); region++) {
      if (!regions.isCondensed(region) && !others.get(region) && lossiness(region) > 0) {
        lossy.add(region);
      }
    }
    int count = solutions.size();
    double[] direct = volumes.absorptions(solutions);
    Flux[][] fluxes = new Flux[count][];
    workers.forEach(
        count,
        () ->
            i -> {
              direct[i] += onSurfaces(solutions.get(i));
              fluxes[i] = lossy.stream().map(r -> flux(r, solutions.get(i))).toArray(Flux[]::new);
            });
    double[] rough = direct.clone();
    Arrays.setAll(rough, i -> rough[i] + Arrays.stream(fluxes[i]).mapToDouble(Flux::net).sum());
    double[] total = direct.clone();
    for (int r = 0; r < lossy.size(); r++) {
      // The flux errs by up to the tolerance times its gross value; its square root is promised.
      boolean[] cancels = new boolean[count];
      List<ComplexVector> doubtful = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        cancels[i] =
            fluxes[i][r].gross() * lossy.size() * Math.sqrt(tolerance) > Math.abs(rough[i]);
        if (cancels[i]) {
          doubtful.add(solutions.get(i));
        }
      }
      double[] forms = doubtful.isEmpty() ? new double[0] : byForm(lossy.get(r), doubtful, workers);
      for (int i = 0, next = 0; i < count; i++) {
        total[i] += cancels[i] ? forms[next++] : fluxes[i][r].net();
      }
    }
    return Arrays.stream(total).boxed().toList();
  }

  private void exclude(int region, Face face, BitSet others) {
    if (region != MediumRegions.NONE && !counts.test(face.body())) {
      others.set(region);
    }
  }

  /** What combined-field walls take from currents that are no true solution. */
  public double behindConductors(ComplexVector currents) {
    double power = 0;
    for (Element element : space.elements()) {
      Piece piece = element.piece();
      EdgeCondition wall = piece == null ? null : regions.walls().get(piece.edge());
      if (piece != null && wall != null && wall.isCombined()) {
        PanelCurrent current = element.currentIn(element.regions().getFirst(), currents);

        power +=
            integrate(
                piece,
                u -> {
                  SurfaceCurrent at = current.at(u);
                  return wall.isAuxiliary(Component.MT)
                      ? at.mt().absSquared() + at.mz().absSquared()
                      : at.jz().absSquared() + at.jt().absSquared();
                });
      }
    }
    return power;
  }

  private double onSurfaces(ComplexVector solution) {
    double power = 0;
    for (Element element : space.elements()) {
      Piece piece = element.piece();
      power +=
          (piece != null && counts.test(regions.walls().get(piece.edge()).edge().body()))
              ? onSurface(element, solution)
              : 0;
    }
    return power;
  }

  // With w = E + J, the law A·E = (I − A)·J gives J = A·w and E = w − J, whichever is the smaller.
  private double onSurface(Element element, ComplexVector solution) {
    Piece piece = element.piece();
    EdgeCondition wall = piece == null ? null : regions.walls().get(piece.edge());
    if (piece == null || wall == null || !wall.hasSurfaceLaw()) {
      return 0;
    }
    PanelCurrent current = element.netCurrent(wall, solution);
    return integrate(
        piece,
        u -> {
          SurfaceCurrent at = current.at(u);
          if (wall.left() == wall.right()) {
            return wall.resistance(piece.parameter(u)).re()
                * (at.jz().absSquared() + at.jt().absSquared());
          }
          return wall.lawAt(piece.parameter(u)).loss(at.jz().plus(at.mt()), at.jt().minus(at.mz()));
        });
  }

  private Flux flux(int region, ComplexVector solution) {
    double net = 0;
    double gross = 0;
    for (Element element : space.elementsIn(region)) {
      Piece piece = element.piece();
      if (piece == null) {
        continue;
      }
      EdgeCondition wall = regions.walls().get(piece.edge());
      if (wall.left() == wall.right()) {
        double inSheet = onSurface(element, solution);
        net -= inSheet;
        gross += Math.abs(inSheet);
        continue;
      }
      PanelCurrent current = element.currentIn(region, solution);
      int inward = region == wall.right() ? -1 : 1;
      net += inward * integrate(piece, u -> poynting(current.at(u)).re());
      gross += integrate(piece, u -> poynting(current.at(u)).abs());
    }
    return new Flux(net, gross);
  }

  /** E·conj J, which flows against the normal. */
  private static Complex poynting(SurfaceCurrent at) {
    return at.mt().times(at.jz().conjugate()).minus(at.mz().times(at.jt().conjugate()));
  }

  private double integrate(Piece piece, DoubleUnaryOperator density) {
    GradedRule rule = SurfaceTerms.rule(regions.walls().get(piece.edge()), piece);
    double sum = 0;
    for (int i = 0; i < rule.count(); i++) {
      double u = rule.nodes()[i];
      sum += rule.weights()[i] * piece.panel().speed(u) * density.applyAsDouble(u);
    }
    return sum;
  }

  /**
   * With the medium's loss δ scaled by s and the currents kept, the form is s·P·(1 + O(s·δ)) + e²,
   * for currents of error e. Where δ is under e, a difference of two values removes e².
   */
  private double[] byForm(int region, List<ComplexVector> solutions, Workers workers) {
    double loss = lossiness(region);
    if (loss > Math.max(tolerance, LEAST_STEP)) {
      return form(region, 1, solutions, workers);
    }
    double step = Math.max(1, LEAST_STEP / loss);
    double[] lower = form(region, step, solutions, workers);
    double[] upper = form(region, 2 * step, solutions, workers);
    Arrays.setAll(upper, i -> (upper[i] - lower[i]) / step);
    return upper;
  }

  /** The relative change that a region's loss makes to its operator. */
  private double lossiness(int region) {
    Medium medium = regions.media().get(region);
    double tangents =
        Math.abs(medium.epsilon().im()) / medium.epsilon().abs()
            + Math.abs(medium.mu().im()) / medium.mu().abs();
    double length = 0;
    for (Element element : space.elementsIn(region)) {
      length += element.panel().length();
    }
    double k = regions.wave().wavenumber();
    double across = regions.wavenumber(region).abs();
    // At oblique incidence kρ² = k²·ε·μ − kz² may be far smaller than its first term.
    double sensitivity = k * k * medium.epsilon().times(medium.mu()).abs() / (across * across);
    return tangents * Math.max(1, sensitivity) * (1 + across * length / (2 * Math.PI));
  }

  private double[] form(int region, double scale, List<ComplexVector> solutions, Workers workers) {
    Medium medium = regions.media().get(region);
    Medium scaled =
        new Medium(
            new Complex(medium.epsilon().re(), scale * medium.epsilon().im()),
            new Complex(medium.mu().re(), scale * medium.mu().im()));
    Wave wave = regions.wave();
    RegionOperator operator =
        new RegionOperator(wave, space, region, RegionOperator.Kernel.of(wave, scaled), NEPERS);
    Optional<MultipoleForm> fast =
        operator.elements.size() < MANY_PANELS
            ? Optional.empty()
            : MultipoleForm.of(criteria, space, operator);
    return fast.map(form -> form.of(solutions, workers))
        .orElseGet(() -> overAllPairs(operator, solutions, workers));
  }

  private double[] overAllPairs(
      RegionOperator operator, List<ComplexVector> solutions, Workers workers) {
    Wave wave = regions.wave();
    double[][] byColumn = new double[operator.elements.size()][];
    workers.forEach(
        byColumn.length,
        () -> {
          HermitianForm sums = new HermitianForm(space, solutions);
          PairAssembler pairs = new PairAssembler(wave, sums);
          return source -> {
            pairs.addColumn(operator, source);
            byColumn[source] = sums.take();
          };
        });
    double[] forms = new double[solutions.size()];
    for (double[] column : byColumn) {
      Arrays.setAll(forms, i -> forms[i] + column[i]);
    }
    return forms;
  }
}
