package io.echowidth.classic.segment;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Echowidth;
import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.geometry.arrangement.Arrangement;
import io.echowidth.green.Background;
import io.echowidth.green.OpenSpace;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Excitation;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.Current;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.result.Widths;
import io.echowidth.special.Kernels;
import io.echowidth.truth.CircleSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Problems for the classic method, one wavelength to the metre, and measures of their results. */
final class Cases {
  static final String BOTH = "plane_wave: {polarization: [TM, TE], phi: 30}";
  static final String ROUND = "bistatic: {from: 0, to: 350, step: 10}";

  private Cases() {}

  /** The objects may be followed by further top-level keys, each on a line of its own. */
  static Problem problem(String objects, String excitation, String observe, String solver) {
    return Echowidth.parse(
        "wavelength: 1\nobjects: %s\nexcitation: {%s}\nobserve: {%s}\nsolver: {method: classic, %s}"
            .formatted(objects, excitation, observe, solver));
  }

  static Solution solve(String objects, String excitation, String observe, String solver) {
    return Echowidth.solve(problem(objects, excitation, observe, solver)).getFirst();
  }

  static String density(double segments) {
    return "segments_per_wavelength: " + segments;
  }

  static String circle(double ka, String material) {
    return "[{circle: {radius: " + ka / (2 * Math.PI) + "}, material: " + material + "}]";
  }

  static SegmentFormulation formulation(Problem problem, Fields fields, Kernels kernels) {
    double frequency = problem.frequencies().getFirst();
    double theta = problem.excitation() instanceof Excitation.PlaneWave wave ? wave.theta() : 90;
    Wave wave = Wave.of(frequency, theta, Background.of(problem, frequency), kernels);
    return new ClassicScheme()
        .discretize(new Context(problem, Arrangement.of(problem), frequency, wave, fields));
  }

  static ComplexMatrix matrix(Formulation formulation, int threads) {
    ComplexMatrix matrix = ComplexMatrix.allocate(formulation.unknowns(), formulation.unknowns());
    formulation.fill(matrix, new Workers(threads));
    return matrix;
  }

  /** F_tm and F_te in each direction in turn. */
  static List<Complex> pattern(Response response) {
    return response.farField().stream().flatMap(far -> Stream.of(far.tm(), far.te())).toList();
  }

  /** The relative L2 distance. */
  static double error(List<Complex> actual, List<Complex> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    double wrong = 0;
    double whole = 0;
    for (int i = 0; i < expected.size(); i++) {
      wrong += actual.get(i).minus(expected.get(i)).absSquared();
      whole += expected.get(i).absSquared();
    }
    return Math.sqrt(wrong / whole);
  }

  /** The relative error of all four currents on a circle about the origin. */
  static double currentError(Response response, CircleSeries series) {
    List<Complex> actual = new ArrayList<>();
    List<Complex> expected = new ArrayList<>();
    for (Current at : response.currents()) {
      double phi = Math.toDegrees(Math.atan2(at.position().y(), at.position().x()));
      SurfaceCurrent exact =
          series.current(response.polarization().angle(), response.phi().orElseThrow(), phi);
      double ohms = FreeSpace.IMPEDANCE;
      actual.addAll(List.of(at.jz().times(ohms), at.jt().times(ohms), at.mz(), at.mt()));
      expected.addAll(List.of(exact.jz(), exact.jt(), exact.mz(), exact.mt()));
    }
    return error(actual, expected);
  }

  /** The relative error of the total Ez and Hz outside a circle. */
  static double nearError(Response response, CircleSeries series) {
    List<Complex> actual = new ArrayList<>();
    List<Complex> expected = new ArrayList<>();
    Polarization polarization = response.polarization();
    double phi = response.phi().orElseThrow();
    Wave wave = Wave.of(FreeSpace.SPEED, response.theta(), OpenSpace.INSTANCE, Kernels.scalar());
    for (NearField at : response.nearField()) {
      Field incident =
          new PlaneWave(phi, polarization.tm(), polarization.te())
              .fieldsAt(wave, Medium.VACUUM, List.of(at.position()))
              .getFirst();
      Pattern scattered = series.scatteredAt(polarization.angle(), phi, at.position());
      actual.addAll(List.of(at.ez(), at.hz().times(FreeSpace.IMPEDANCE)));
      expected.addAll(
          List.of(incident.ez().plus(scattered.tm()), incident.hz().plus(scattered.te())));
    }
    return error(actual, expected);
  }

  /** Scattering and absorption less extinction, over extinction. */
  static double imbalance(Response response) {
    Widths widths = response.widths().orElseThrow();
    return Math.abs((widths.scattering() + widths.absorption()) / widths.extinction() - 1);
  }
}
