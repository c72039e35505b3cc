package io.echowidth.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.bindings.NativeBlock;
import io.echowidth.field.Pattern;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.InverseChecks;
import io.echowidth.formulation.SeamChecks;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.linalg.MemoryShortage;
import io.echowidth.linalg.hierarchical.HierarchicalSolver;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Material;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The hierarchical solver on boundary elements. The property echowidth.trials adds scenes. */
class DirectSolverTest {
  private static final Settings DIRECT = Settings.DEFAULT.withLinear(Settings.Linear.DIRECT);

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("echowidth.trials", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomRowsGiveTheDenseAnswerWithinTheEstimate(int seed) {
    Problem.Builder scene = LargeScenes.row(new RandomBodies(5000 + seed));
    Solution dense =
        Cases.solve(scene.settings(DIRECT.withTolerance(1e-3).withLinear(Settings.Linear.DENSE)));
    Analysis direct =
        Echowidth.analyze(scene.settings(DIRECT.withTolerance(1e-3)).build(), Options.DEFAULT)
            .getFirst();
    assertThat(direct.linear(0)).isEqualTo(Settings.Linear.DIRECT);
    boolean sameMesh = direct.solution().meshNodes().equals(dense.meshNodes());
    assertThat(Cases.difference(direct.solution(), dense))
        .isLessThan(Cases.estimate(direct.solution()) + (sameMesh ? 0 : Cases.estimate(dense)));
    if (dense.warnings().isEmpty()) {
      assertThat(direct.solution().warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"TM, 90, false", "TE, 90, true", "COUPLED, 60, true"})
  void invertsAsTheDenseSolverDoes(Fields fields, double theta, boolean ground) {
    InverseChecks.assertMatchesDense(LargeScenes.mixed(fields, theta, ground), 1e-4, 0.6);
  }

  @ParameterizedTest
  @CsvSource({"TE, 90, true, 0", "TM, 90, false, 3", "COUPLED, 60, true, 0"})
  void aLongLoopHasTheDenseEntries(Fields fields, double theta, boolean ground, double epsilon) {
    Material material = epsilon == 0 ? Material.PEC : Cases.medium(epsilon, -0.3, 1, 0);
    Problem problem =
        Cases.problem(
                1e-6,
                LargeScenes.smallPolygon(210, material),
                Cases.circle(0.03, 0.02, 0.005, Material.PEC),
                Cases.sheet(0.07, 0.01, 0.5, 0.1))
            .groundPlane(ground)
            .excitation(Cases.wave(0, 30, theta))
            .build();
    SeamChecks.assertBlocksMatch(
        SeamChecks.discretize(new BoundaryScheme(), problem, fields), 1, 1e-7);
  }

  private static Problem.Builder strip(double length, Settings settings) {
    return Cases.problem(1e-4, Cases.sheet(0, 0, 0.8 * length, 0.6 * length)).settings(settings);
  }

  @Test
  void autoCompressesALongStripButNotARoundBody() {
    Analysis strip =
        Echowidth.analyze(strip(1000, Settings.DEFAULT).build(), Options.DEFAULT).getFirst();
    assertThat(strip.linear(0)).isEqualTo(Settings.Linear.DIRECT);
    assertThat(strip.solution().warnings()).isEmpty();
    assertThat(Cases.imbalance(strip.solution().responses().getFirst())).isLessThan(1e-8);
    Problem round = Cases.problem(1e-2, Cases.circle(0, 0, 120, Material.PEC)).build();
    Analysis circle = Echowidth.analyze(round, Options.DEFAULT).getFirst();
    assertThat(circle.solution().runs().getFirst().unknowns()).isGreaterThan(2500);
    assertThat(circle.linear(0)).isNotEqualTo(Settings.Linear.DIRECT);
  }

  @Test
  void givesTheSameBitsEachTime() {
    Solution first = Cases.solve(strip(400, DIRECT));
    Solution second = Cases.solve(strip(400, DIRECT));
    assertThat(second.responses()).isEqualTo(first.responses());
    assertThat(Cases.estimate(second)).isEqualTo(Cases.estimate(first));
  }

  @Test
  void saysWhyItWasNotUsed() {
    Settings both = DIRECT.withFactoring(Settings.Factoring.DOUBLE);
    Analysis analysis = Echowidth.analyze(strip(2, both).build(), Options.DEFAULT).getFirst();
    assertThat(analysis.linear(0)).isEqualTo(Settings.Linear.DENSE);
    assertThat(analysis.solution().warnings())
        .singleElement()
        .asString()
        .contains("linear: direct");
  }

  @Test
  void refusesWhatWouldOutgrowTheMemory() {
    Problem round =
        Cases.problem(1e-2, Cases.circle(0, 0, 600, Material.PEC)).settings(DIRECT).build();
    assertThatThrownBy(() -> Echowidth.solve(round, Options.DEFAULT.withMaxMemory(400 << 20)))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("limit of 400.0 MiB");
  }

  @Test
  void stopsPartWayAndFreesItsMemory() {
    Formulation matrix =
        SeamChecks.discretize(new BoundaryScheme(), strip(200, DIRECT).build(), Fields.TM);
    MatrixBlocks blocks = matrix.blocks().orElseThrow();
    long before = NativeBlock.liveBytes();
    assertThatThrownBy(
            () -> new HierarchicalSolver(blocks, true, 1, 4e6).invert(new Workers(2), () -> {}))
        .isInstanceOf(MemoryShortage.class);
    AtomicInteger checks = new AtomicInteger();
    Workers cancelling = new Workers(1, () -> checks.incrementAndGet() > 14, _ -> {});
    assertThatThrownBy(
            () -> new HierarchicalSolver(blocks, true, 1, 1e9).invert(cancelling, () -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(NativeBlock.liveBytes()).isEqualTo(before);
  }

  @Test
  void aBackscatterSweepAgreesWithTheDenseOne() {
    List<Pattern> direct = echoes(DIRECT);
    List<Pattern> dense = echoes(Settings.DEFAULT);
    assertThat(dense).hasSize(2 * Cases.ROUND.size());
    double wrong =
        IntStream.range(0, dense.size())
            .mapToDouble(i -> direct.get(i).minus(dense.get(i)).power())
            .sum();
    assertThat(Math.sqrt(wrong / dense.stream().mapToDouble(Pattern::power).sum()))
        .isPositive()
        .isLessThan(1e-5);
  }

  private static List<Pattern> echoes(Settings settings) {
    Observation sweep = Observation.NONE.withMonostatic(Cases.ROUND);
    return Cases.solve(strip(150, settings).observe(sweep)).responses().stream()
        .filter(Response::monostatic)
        .map(response -> Cases.pattern(response.farField().getFirst()))
        .toList();
  }

  /** The check must see an error that the compression cannot know of. */
  @Test
  void theResidualShowsProxiesThatMissAWave() {
    Formulation matrix =
        SeamChecks.discretize(new BoundaryScheme(), strip(400, DIRECT).build(), Fields.TM);
    MatrixBlocks blocks = matrix.blocks().orElseThrow();
    MatrixBlocks blind =
        new MatrixBlocks() {
          @Override
          public List<Group> groups() {
            return blocks.groups();
          }

          @Override
          public Filler filler() {
            return blocks.filler();
          }

          @Override
          public Complex wavenumber(int region) {
            return new Complex(1, -100);
          }

          @Override
          public double accuracy() {
            return blocks.accuracy();
          }
        };
    double[] ones = new double[matrix.unknowns()];
    Arrays.fill(ones, 1);
    try (Inverse inverse =
            new HierarchicalSolver(blind, true, 1, 1e9).invert(new Workers(2), () -> {});
        ComplexMatrix columns = InverseChecks.random(ones, 1)) {
      assertThat(inverse.solveChecked(columns, Inverse.Guides.NONE).backward())
          .isGreaterThan(100 * blocks.accuracy());
    }
  }
}
