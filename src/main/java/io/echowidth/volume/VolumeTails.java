package io.echowidth.volume;

import io.echowidth.field.Field;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.Lapack;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.volume.mesh.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The size of one solution on each triangle, and of its highest terms, as roots of energies: the
 * integrals of k·(|ε|·|E|² + |μ|·|H|²).
 */
public final class VolumeTails {
  /**
   * The largest error within a triangle, over the root mean square of the terms left out; by trial.
   */
  private static final double PEAK = 6;

  private static final double SLOWEST = 0.9;
  private static final double FASTEST = 0.03;

  private final GradedRegion region;

  /** Of all terms, of those of the last two degrees, and of the two before. */
  final double[] whole;

  final double[] last;
  final double[] before;

  /** As if its value varied across the triangle; rounding is in proportion to this. */
  final double[] stiff;

  /** The integral of k·|ε|·|Ez|² + k·|μ|·|Hz|² over the region. */
  double mass;

  private VolumeTails(GradedRegion region) {
    this.region = region;
    int count = region.triangles().size();
    whole = new double[count];
    last = new double[count];
    before = new double[count];
    stiff = new double[count];
  }

  static List<VolumeTails> of(GradedRegion region, ComplexMatrix solutions) {
    List<VolumeTails> all =
        Stream.generate(() -> new VolumeTails(region)).limit(solutions.columns()).toList();
    Lapack.run(
        1,
        () ->
            region.forEachTriangle(
                BasisTables.of(region.space.degree).modes,
                solutions,
                t -> Optional.of((i, modes) -> all.get(i).measure(t, modes))));
    return all;
  }

  private void measure(int triangle, double[][] modes) {
    int degree = region.space.degree;
    double[] energies = new double[degree + 1];
    double varied = 0;
    for (int field = 0; field < modes.length; field++) {
      TriangleForm.Weights weights = region.weights(triangle).get(field);
      double squares = addEnergies(modes[field], weights, energies);
      mass += weights.mass() * squares;
      varied += (weights.xiXi() + weights.etaEta()) * squares;
    }
    double sum = 0;
    for (double energy : energies) {
      sum += energy;
    }
    whole[triangle] = Math.sqrt(sum);
    stiff[triangle] = Math.sqrt(sum + varied);
    last[triangle] = Math.sqrt(Math.max(0, energies[degree] + energies[degree - 1]));
    before[triangle] = Math.sqrt(Math.max(0, energies[degree - 2] + energies[degree - 3]));
  }

  /**
   * A derivative's term counts with the degree that it comes from. Returns the squares of the
   * value's.
   */
  private static double addEnergies(
      double[] modes, TriangleForm.Weights weights, double[] energies) {
    int block = modes.length / 3;
    double all = 0;
    for (int n = 0, i = 0; n < energies.length; n++) {
      for (int end = i + 2 * (n + 1); i < end; i++) {
        double byXi = modes[block + i];
        double byEta = modes[2 * block + i];
        all += modes[i] * modes[i];
        energies[n] += weights.mass() * modes[i] * modes[i];
        energies[Math.min(n + 1, energies.length - 1)] +=
            weights.xiXi() * byXi * byXi
                + 2 * weights.xiEta() * byXi * byEta
                + weights.etaEta() * byEta * byEta;
      }
    }
    return all;
  }

  /** The energy of all its terms, and of the last ones. */
  public double energy() {
    return Arrays.stream(whole).map(root -> root * root).sum();
  }

  public double lastEnergy() {
    return Arrays.stream(last).map(root -> root * root).sum();
  }

  /** The factor by which its terms fall every two degrees. */
  double decay(int triangle) {
    return before[triangle] > 0
        ? Math.clamp(last[triangle] / before[triangle], FASTEST, SLOWEST)
        : FASTEST;
  }

  /** About the most that the terms left out add to the field in a triangle, in V/m. */
  double level(int triangle) {
    double decay = decay(triangle);
    return PEAK * field(triangle, last[triangle]) * Math.sqrt(decay / (1 - decay));
  }

  /** The field that has an energy of the given root. */
  private double field(int triangle, double root) {
    Triangle own = region.triangles().get(triangle);
    Medium medium = region.equations.medium().near(own.centre());
    return root
        / Math.sqrt(
            region.equations.wave().wavenumber()
                * own.area()
                * Math.min(medium.epsilon().abs(), medium.mu().abs()));
  }

  /** An error field at a point of the region, with that level added to the size of its Ez. */
  public Field enlarged(Field error, Point point) {
    double level =
        region.space.locate(point).map(location -> level(location.triangle())).orElse(0.0);
    return new Field(
        error.ex(),
        error.ey(),
        Complex.of(error.ez().abs() + level),
        error.hx(),
        error.hy(),
        error.hz());
  }

  /** The root mean square of the field over the region, in V/m. */
  double typical() {
    double area = 0;
    double squares = 0;
    for (int t = 0; t < whole.length; t++) {
      area += region.triangles().get(t).area();
      squares += region.triangles().get(t).area() * Math.pow(field(t, whole[t]), 2);
    }
    return Math.sqrt(squares / area);
  }
}
