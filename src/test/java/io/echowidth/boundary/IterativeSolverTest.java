package io.echowidth.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.field.Pattern;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.InverseChecks;
import io.echowidth.formulation.SeamChecks;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.Material;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Placement;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Shape;
import io.echowidth.result.Analysis;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.truth.CircleSeries;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The iterative solver on boundary elements. The property echowidth.trials adds scenes. */
class IterativeSolverTest {
  private static final Settings ITERATIVE = Settings.DEFAULT.withLinear(Settings.Linear.ITERATIVE);

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("echowidth.trials", 6));
  }

  private static Analysis analyze(Problem.Builder problem, Options options) {
    return Echowidth.analyze(problem.build(), options).getFirst();
  }

  private static Analysis iterate(Problem.Builder problem, double tolerance) {
    return analyze(problem.settings(ITERATIVE.withTolerance(tolerance)), Options.DEFAULT);
  }

  private static Solution dense(Problem.Builder problem, double tolerance) {
    return Cases.solve(
        problem.settings(
            Settings.DEFAULT.withLinear(Settings.Linear.DENSE).withTolerance(tolerance)));
  }

  private static void assertAgreesWithinTheEstimates(Analysis iterated, Solution dense) {
    assertThat(Cases.difference(iterated.solution(), dense))
        .isLessThan(Cases.estimate(iterated.solution()) + Cases.estimate(dense));
    if (dense.warnings().isEmpty()) {
      assertThat(iterated.solution().warnings())
          .allMatch(warning -> warning.startsWith("linear: iterative"));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomRowsGiveTheDenseAnswer(int seed) {
    Problem.Builder scene = LargeScenes.row(new RandomBodies(7000 + seed));
    assertAgreesWithinTheEstimates(iterate(scene, 1e-3), dense(scene, 1e-3));
  }

  /** Bodies of several wavelengths, whose conductors get the combined-field equation. */
  @ParameterizedTest
  @MethodSource("seeds")
  void randomLargeBodiesGiveTheDenseAnswer(int seed) {
    RandomBodies random = new RandomBodies(9000 + seed);
    Placement placement =
        new Placement(
            random.between(3, 8), random.between(0, 360), new Point(0, random.between(0, 3)));
    List<Body> bodies = random.chance(0.5) ? random.touching() : List.of(random.body());
    Problem.Builder scene =
        Cases.problem(
                1e-4,
                bodies.stream().map(body -> body.withPlacement(placement)).toArray(Body[]::new))
            .groundPlane(random.chance(0.3))
            .excitation(
                Cases.wave(
                    random.chance(0.5) ? 90 : 0,
                    random.between(10, 170),
                    random.chance(0.2) ? 60 : 90));
    assertAgreesWithinTheEstimates(iterate(scene, 1e-4), dense(scene, 1e-4));
  }

  @ParameterizedTest
  @CsvSource({"TM, 90, true", "TE, 90, true", "COUPLED, 60, true", "TE, 90, false"})
  void multipliesAndInvertsAsTheDenseMatrixDoes(Fields fields, double theta, boolean ground) {
    Formulation matrix = LargeScenes.mixed(fields, theta, ground).forIteration().orElseThrow();
    SeamChecks.assertSplitMatches(matrix, 1e-5);
    InverseChecks.assertIterationMatchesDense(matrix, 1e-4);
  }

  /**
   * A conductor with a fin, which stands on the ground, where electric charges meet their images.
   */
  @ParameterizedTest
  @EnumSource(names = {"TM", "TE"})
  void theProductHoldsAtJunctionsAndOnTheGround(Fields fields) {
    Problem problem =
        Cases.problem(
                1e-6,
                Cases.circle(0, 0, 6, Material.PEC),
                Cases.sheet(0, 6, 1, 12),
                Cases.rectangle(12, 0, 4, 6, Material.PMC))
            .groundPlane(true)
            .build();
    SeamChecks.assertSplitMatches(
        SeamChecks.discretize(new BoundaryScheme(), problem, fields).forIteration().orElseThrow(),
        1e-8);
  }

  /** At zeros of J0, J1 and J1′, where the inside resonates for TM, for both and for TE. */
  @ParameterizedTest
  @ValueSource(doubles = {62.048469190227166, 63.611356698481230, 62.032347870661990})
  void aConductorNeedsFewStepsAtItsInteriorResonances(double ka) {
    double radius = ka / (2 * Math.PI);
    for (Material material : List.of(Material.PEC, Material.PMC)) {
      Analysis analysis = iterate(Cases.problem(1e-8, Cases.circle(0, 0, radius, material)), 1e-8);
      CircleSeries series = new CircleSeries(1, 90).core(material, radius);
      assertThat(analysis.solution().warnings()).isEmpty();
      for (int i = 0; i < analysis.solution().runs().size(); i++) {
        Response response = analysis.solution().responses().get(i);
        assertThat(analysis.linear(i)).isEqualTo(Settings.Linear.ITERATIVE);
        assertThat(analysis.iterations(i)).isBetween(1, 25);
        assertThat(series.error(response)).isLessThan(analysis.farFieldError(i).orElseThrow());
        assertThat(response.currents())
            .allMatch(
                at ->
                    (material.equals(Material.PEC) ? at.mz().plus(at.mt()) : at.jz().plus(at.jt()))
                        .equals(Complex.ZERO));
      }
    }
  }

  /** Without its lining, the error would ring in a cavity of the body's shape. */
  @ParameterizedTest
  @ValueSource(doubles = {1e7, 30})
  void aLargeBodyOfHighContrastNeedsFewSteps(double loss) {
    Material metal = Cases.medium(-8, -loss, 1, 0);
    Analysis analysis = iterate(Cases.problem(1e-4, Cases.circle(0, 0, 40, metal)), 1e-4);
    for (int i = 0; i < analysis.solution().runs().size(); i++) {
      assertThat(analysis.iterations(i)).isBetween(1, 40);
      assertThat(
              new CircleSeries(1, 90).core(metal, 40).error(analysis.solution().responses().get(i)))
          .isLessThan(1e-4);
    }
  }

  /** Its points run either way round, so that its field lies on either side of the normal. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aClosedSheetIsLitFromWithoutOrWithin(int sense) {
    Body box = Cases.sheet(-2, -sense, 2, -sense, 2, sense, -2, sense, -2, -sense);
    Observation probes =
        Observation.NONE.withBistatic(Cases.ROUND).withNearField(Cases.points(1, 0.3, 3, 2));
    for (Point place : Cases.points(0.3, 0.2, 4, 1)) {
      Problem.Builder scene =
          Cases.problem(1e-4, box)
              .observe(probes)
              .excitation(new Excitation.LineSource(List.of(Polarization.TM), place, Complex.ONE));
      List<NearField> iterated = iterate(scene, 1e-4).solution().responses().getFirst().nearField();
      List<NearField> dense = dense(scene, 1e-4).responses().getFirst().nearField();
      double size = dense.getFirst().ez().abs() + dense.getLast().ez().abs();
      for (int i = 0; i < 2; i++) {
        assertThat(iterated.get(i).ez().minus(dense.get(i).ez()).abs()).isLessThan(1e-4 * size);
      }
    }
  }

  private static Problem.Builder circle(double radius) {
    return Cases.problem(1e-4, Cases.circle(0, 0, radius, Material.PEC))
        .excitation(Cases.wave(90, 20, 90));
  }

  @Test
  void aBackscatterSweepAgreesWithTheDenseOneAndSharesItsSteps() {
    Problem.Builder scene =
        Cases.problem(1e-4, Cases.rectangle(0, 0, 9, 4, Material.PEC))
            .excitation(Cases.wave(0, 0, 90))
            .observe(Observation.NONE.withMonostatic(Cases.ROUND));
    Analysis iterated = iterate(scene, 1e-4);
    List<Response> dense = dense(scene, 1e-5).responses();
    double wrong = 0;
    double size = 0;
    for (int i = 0; i < dense.size(); i++) {
      for (int j = 0; j < dense.get(i).farField().size(); j++) {
        Pattern wanted = Cases.pattern(dense.get(i).farField().get(j));
        wrong +=
            Cases.pattern(iterated.solution().responses().get(i).farField().get(j))
                .minus(wanted)
                .power();
        size += wanted.power();
      }
    }
    assertThat(Math.sqrt(wrong / size)).isPositive().isLessThan(1e-4);
    assertThat(iterated.iterations(0)).isLessThan(Cases.ROUND.size());
  }

  @Test
  void givesTheSameBitsEachTime() {
    assertThat(iterate(circle(70), 1e-4).solution().responses())
        .isEqualTo(iterate(circle(70), 1e-4).solution().responses());
  }

  @Test
  void autoIteratesOnARoundBodyUnlessItHasManySources() {
    Analysis one = analyze(circle(250), Options.DEFAULT);
    assertThat(one.linear(0)).isEqualTo(Settings.Linear.ITERATIVE);
    assertThat(
            new CircleSeries(1, 90)
                .core(Material.PEC, 250)
                .error(one.solution().responses().getFirst()))
        .isLessThan(1e-4);
    assertThat(Cases.imbalance(one.solution().responses().getFirst())).isLessThan(1e-5);
    int unknowns = one.solution().runs().getFirst().unknowns();
    assertThat(Echowidth.check(circle(250).build(), Options.DEFAULT).unknowns())
        .isEqualTo(unknowns);
    Observation sweep =
        Observation.NONE.withMonostatic(IntStream.range(0, 360).mapToObj(i -> (double) i).toList());
    assertThat(Echowidth.check(circle(250).observe(sweep).build(), Options.DEFAULT).unknowns())
        .isLessThan(unknowns * 2 / 3);
  }

  @Test
  void showsItsResidualAndCanBeCancelled() {
    long before = NativeBlock.liveBytes();
    Options cancelling =
        Options.DEFAULT.withProgress(
            (stage, _) -> !stage.matches("iterating TE, step 1, residual \\d.*e-\\d+"));
    assertThatThrownBy(() -> analyze(circle(40).settings(ITERATIVE), cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(NativeBlock.liveBytes()).isEqualTo(before);
  }

  /** The slit lets a mode of the shell ring with a Q of about 1e7. */
  private static Problem.Builder slitShell() {
    return Cases.problem(1e-4, Body.of(new Shape.Arc(Point.ORIGIN, 0.3827252724196371, 1, 359)))
        .excitation(Cases.wave(0, 20, 90));
  }

  @Test
  void findsASharpResonanceThatItsSourceBarelyExcites() {
    Analysis iterated = iterate(slitShell(), 1e-4);
    assertAgreesWithinTheEstimates(iterated, dense(slitShell(), 1e-4));
    assertThat(Cases.estimate(iterated.solution())).isLessThan(1e-4);
  }

  /** A duct that is many wavelengths deep, in which a wave bounces for long. */
  private static Problem.Builder duct(double size) {
    List<Point> outline = Cases.points(0, 0, 30, 0, 30, 10, 0, 10, 0, 8, 28, 8, 28, 2, 0, 2);
    return Cases.problem(
            1e-3,
            Body.of(new Shape.Polygon(outline)).withPlacement(new Placement(size, 0, Point.ORIGIN)))
        .excitation(Cases.wave(90, 160, 90));
  }

  @Test
  void autoGivesUpASlowIterationForADirectSolver() {
    Set<String> stages = new HashSet<>();
    Analysis analysis =
        analyze(
            duct(9),
            Options.DEFAULT.withProgress(
                (stage, _) -> {
                  stages.add(stage.split(" ", 2)[0]);
                  return true;
                }));
    assertThat(stages).contains("iterating");
    assertThat(analysis.linear(0)).isEqualTo(Settings.Linear.DENSE);
    assertThat(analysis.solution().warnings()).isEmpty();
  }

  @Test
  void saysWhyItWasNotUsed() {
    Analysis classic =
        analyze(circle(1).settings(ITERATIVE.withMethod(Settings.Method.CLASSIC)), Options.DEFAULT);
    assertThat(classic.linear(0)).isEqualTo(Settings.Linear.DENSE);
    assertThat(classic.iterations(0)).isZero();
    assertThat(classic.solution().warnings())
        .anyMatch(warning -> warning.contains("linear: iterative was not used, since the classic"));
  }

  /** The region has so many panels that its Hermitian form comes from the multipole product. */
  @Test
  void aLongSlabAbsorbsInProportionToItsFaintLoss() {
    DoubleUnaryOperator perLoss =
        loss -> {
          Problem.Builder slab =
              Cases.problem(1e-4, Cases.rectangle(0, 0, 480, 0.1, Cases.medium(2, -loss, 1, 0)))
                  .excitation(Cases.wave(0, 70, 90));
          Solution solution =
              Cases.solve(slab.settings(Settings.DEFAULT.withLinear(Settings.Linear.DIRECT)));
          return solution.responses().getFirst().widths().orElseThrow().absorption() / loss;
        };
    // The flux through the walls gives the larger loss, for which a pass absorbs only 0.1 %.
    assertThat(perLoss.applyAsDouble(1e-9) / perLoss.applyAsDouble(1e-2))
        .isCloseTo(1, within(0.02));
  }
}
