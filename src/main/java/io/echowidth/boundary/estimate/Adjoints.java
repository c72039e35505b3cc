package io.echowidth.boundary.estimate;

import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.exterior.Exterior;
import io.echowidth.field.radiation.TaperWindow;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Fields;
import io.echowidth.green.Arrival;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The right-hand sides whose solutions are the adjoints of some results. */
final class Adjoints {
  /** The random sums that sample the L2 norm of one pattern, or of all the orders. */
  static final int SUMS = 4;

  /** A right-hand side, with the plane waves that it tests. */
  record Side(ComplexVector tested, List<Arrival> waves) {}

  private final BoundaryMatrix matrix;
  private final MediumRegions regions;
  private final TaperWindow window;
  private final SplittableRandom random;

  Adjoints(BoundaryMatrix matrix, TaperWindow window, SplittableRandom random) {
    this.matrix = matrix;
    this.window = window;
    this.random = random;
    regions = matrix.criteria().regions();
  }

  /** Those that share a pattern's directions. */
  List<Side> ofPattern(List<Double> pattern) {
    return IntStream.range(0, SUMS)
        .mapToObj(
            sum ->
                ofDirections(
                    IntStream.iterate(sum, i -> i < pattern.size(), i -> i + SUMS)
                        .mapToObj(pattern::get)
                        .toList()))
        .toList();
  }

  /** Each has every order of a periodic body, and is scaled as a far field's is. */
  List<Side> ofOrders(Exterior exterior) {
    double scale = 4 / regions.wave().wavenumber() / Math.sqrt(SUMS);
    List<Side> sides = new ArrayList<>();
    for (int sum = 0; sum < SUMS; sum++) {
      sides.add(new Side(new ComplexVector(matrix.unknowns()), List.of()));
      exterior.addOrders(
          () -> Complex.cis(Math.TAU * random.nextDouble()).times(scale), sides.getLast().tested);
    }
    return sides;
  }

  /** A sum of far fields with random phases. */
  Side ofDirections(List<Double> directions) {
    Fields fields = regions.context().fields();
    List<PlaneWave> real = new ArrayList<>();
    List<PlaneWave> imaginary = new ArrayList<>();
    List<Arrival> waves = new ArrayList<>();
    for (double phi : directions) {
      // Phases in steps of a quarter turn let each wave join just one of two real sums.
      PlaneWave wave = new PlaneWave(phi, fields.hasTm() ? sign() : 0, fields.hasTe() ? sign() : 0);
      boolean isReal = random.nextBoolean();
      (isReal ? real : imaginary).add(wave);
      Complex phase = isReal ? Complex.ONE : Complex.J;
      waves.add(new Arrival(phi, phase.times(wave.tm()), phase.times(wave.te())));
    }
    ComplexVector sum = new ComplexVector(matrix.unknowns());
    matrix
        .exterior()
        .ifPresentOrElse(exterior -> exterior.test(waves, sum), () -> test(real, imaginary, sum));
    return new Side(sum, waves);
  }

  private void test(List<PlaneWave> real, List<PlaneWave> imaginary, ComplexVector into) {
    test(real, into);
    ComplexVector turned = new ComplexVector(matrix.unknowns());
    test(imaginary, turned);
    for (int i = 0; i < into.re.length; i++) {
      into.add(i, turned.get(i).times(Complex.J));
    }
  }

  /** Adds the right-hand side of some waves together, under the window. */
  private void test(List<PlaneWave> waves, ComplexVector into) {
    matrix
        .outside()
        .test(
            (x, y, count, field) -> {
              waves.forEach(
                  wave -> wave.addField(regions.wave(), Medium.VACUUM, x, y, count, field));
              for (int i = 0; i < count && !window.isOpen(); i++) {
                field.scale(i, window.at(x[i], y[i]));
              }
            },
            into);
  }

  private int sign() {
    return random.nextBoolean() ? 1 : -1;
  }
}
