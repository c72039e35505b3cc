package io.echowidth.quadrature;

import io.echowidth.special.Kernels;
import java.util.Arrays;

/**
 * A composite Gauss rule on [−1, 1] whose pieces shrink towards singularities. It is scratch space:
 * each {@code build} method overwrites it. A singularity lies at u = foot ± j·depth in the complex
 * plane of the parameter, and ρ is that of the {@link QuadratureOrder#ellipse} through it.
 *
 * <p>The constants are empirical: the thresholds only choose between rules, and the counts of
 * points follow the stated rates with a margin. {@code GradedRuleTest} holds them to closed forms,
 * within 10 times exp(−nepers) for the inner rules and 30 times for the outer one.
 */
public final class GradedRule {
  static final int MOST_POINTS = 64;

  /** Neighbouring pieces end at distances from the singularity that differ by this factor. */
  private static final double RATIO = 5;

  /** One Gauss rule is tried above the first ρ, and may use all its points above the second. */
  private static final double LEAST_RHO = 1.3;

  private static final double AMPLE_RHO = 2;

  /**
   * An outer piece is split below the first ρ, and may take a {@link PowerMap} above the second.
   */
  private static final double OUTER_RHO = 2.2;

  private static final double MAPPED_RHO = 4;

  /** Grading stops a few units in the last place from the foot, and outer splitting sooner. */
  private static final double LEAST_DEPTH = 1e-15;

  private static final double SHORTEST_OUTER = 1e-11;

  /** The length of the piece at the foot, in depths. */
  private static final double FIRST_PIECE = 1.5;

  /** A piece grows by up to this factor to reach the end, rather than leave a sliver. */
  private static final double LAST_STRETCH = 1.3;

  /** The fraction of the attenuation exp(−decay·s) that is counted towards the accuracy. */
  private static final double DECAY_CREDIT = 0.7;

  /** The radians of phase on a piece with a logarithm, and those that count for a unit of bend. */
  private static final double LOG_PHASE = 2.5;

  private static final double PHASE_PER_BEND = 6;

  /** On such a piece each point gains about one decimal digit, and 1/ln 10 = 0.43. */
  private static final double LOG_POINTS_PER_NEPER = 0.42;

  /** A term in ln s needs the sextic map if it exceeds the allowed error by this factor. */
  private static final double NOTABLE_LOGARITHM = 1e4;

  /**
   * The substitution s = h·v^power. For a singular term of size a and an error e it takes least +
   * factor·(a/e)^(1/12) points, or inflation times those of the smooth part if that is more.
   */
  private record PowerMap(int power, int least, double factor, double inflation, int most) {}

  private static final PowerMap CUBIC = new PowerMap(3, 2, 0.8, 1.9, 32);
  private static final PowerMap SEXTIC = new PowerMap(6, 0, 3, 2.8, 40);

  private double[] nodes = new double[256];
  private double[] weights = new double[256];
  private int count;
  private int logCount;
  private double logarithm;
  private final double[] logWeights = new double[2 * MOST_POINTS];

  /** The nodes, followed by copies of the first up to {@link #paddedCount}. */
  public double[] nodes() {
    return nodes;
  }

  /** The weights, followed by zeros up to {@link #paddedCount}. */
  public double[] weights() {
    return weights;
  }

  public int count() {
    return count;
  }

  public int paddedCount() {
    return Kernels.padded(count);
  }

  /** How many of the first nodes have a {@link #logExcess}. */
  public int logCount() {
    return logCount;
  }

  /**
   * Where the integrand is A·ln R + B with smooth A and B, adding this times A to its value at a
   * node replaces the rule's sum for the logarithm with the exact integral.
   */
  public double logExcess(int node) {
    return logWeights[node];
  }

  /** One Gauss rule over the whole panel. */
  public void buildPlain(int points) {
    start();
    append(-1, 1, points);
    finish();
  }

  /** Equal pieces, each for a kernel that is singular outside its own ellipse ρ. */
  public void buildEven(QuadratureOrder order, int pieces, double rho, double nepers) {
    start();
    for (int i = 0; i < pieces; i++) {
      double from = 2.0 * i / pieces - 1;
      double to = 2.0 * (i + 1) / pieces - 1;
      append(from, to, order.points(from, to, rho, nepers));
    }
    finish();
  }

  /** For a kernel singular at {@code depth} from the parameter value {@code foot}. */
  public void buildNear(QuadratureOrder order, double foot, double depth, double nepers) {
    start();
    double clear = QuadratureOrder.ellipse(foot, depth);
    double wanted = nepers - order.decay() * depth;
    int whole = clear > LEAST_RHO ? order.points(-1, 1, clear, wanted) : Integer.MAX_VALUE;
    if (whole <= MOST_POINTS && (clear > AMPLE_RHO || whole <= MOST_POINTS / 2)) {
      append(-1, 1, whole);
    } else {
      double height = Math.max(depth, LEAST_DEPTH);
      double first = FIRST_PIECE * height;
      appendOutwards(order, foot, height, 0, first, 1, nepers);
      appendOutwards(order, foot, height, 0, first, -1, nepers);
    }
    finish();
  }

  /** For a kernel with a logarithm at the parameter value {@code foot}, subtracted analytically. */
  public void buildSingular(QuadratureOrder order, double foot, double nepers) {
    start();
    // The product rule is exact only to degree n − 1, so its piece spans little phase.
    double turning = order.degree() / (Math.sqrt(1 - foot * foot) + 1.0 / (order.degree() + 1));
    double reach = LOG_PHASE / (turning + order.phase() + PHASE_PER_BEND * order.bend());
    int points = Math.min(MOST_POINTS, (int) (LOG_POINTS_PER_NEPER * nepers) + 3);
    LogRule rule = LogRule.of(points);
    for (int side = -1; side <= 1; side += 2) {
      double length = Math.min(reach, 1 - side * foot);
      if (length > 0) {
        GaussLegendre gauss = GaussLegendre.of(points);
        for (int i = 0; i < points; i++) {
          logWeights[count] = rule.excess(i);
          nodes[count] = foot + side * length * (1 + gauss.node(i)) / 2;
          weights[count++] = length * gauss.weight(i) / 2;
        }
      }
    }
    logCount = count;
    appendOutwards(order, foot, 0, reach, RATIO * reach, 1, nepers);
    appendOutwards(order, foot, 0, reach, RATIO * reach, -1, nepers);
    finish();
  }

  private void appendOutwards(
      QuadratureOrder order,
      double foot,
      double depth,
      double from,
      double first,
      int side,
      double nepers) {
    double end = 1 - side * foot;
    double near = from;
    double far = first;
    while (near < end) {
      double wanted = nepers - DECAY_CREDIT * order.decay() * Math.max(near, depth);
      if (wanted <= 0) {
        return;
      }
      far = far * LAST_STRETCH > end ? end : far;
      int points;
      double low;
      double high;
      while (true) {
        low = Math.max(-1, side > 0 ? foot + near : foot - far);
        high = Math.min(1, side > 0 ? foot + far : foot - near);
        double half = (far - near) / 2;
        // Rounding can leave a piece with no length.
        points =
            high > low
                ? order.points(
                    low, high, QuadratureOrder.ellipse(1 + near / half, depth / half), wanted)
                : 1;
        if (points <= MOST_POINTS) {
          break;
        }
        far = near + half;
      }
      append(low, high, points);
      near = far;
      far *= RATIO;
    }
  }

  /**
   * For a potential that is smooth but for terms like s·ln s/(2π) about a few points. A depth of
   * zero is allowed at the panel's ends.
   */
  public void buildOuter(QuadratureOrder order, double[] feet, double[] depths, int singularities) {
    buildOuter(order, feet, depths, singularities, 0);
  }

  /** The same, where the potential also holds {@code logarithm} times ln s at an end. */
  public void buildOuter(
      QuadratureOrder order, double[] feet, double[] depths, int singularities, double logarithm) {
    start();
    this.logarithm = logarithm;
    appendOuter(order, -1, 1, feet, depths, singularities);
    finish();
  }

  private void appendOuter(
      QuadratureOrder order,
      double from,
      double to,
      double[] feet,
      double[] depths,
      int singularities) {
    double half = (to - from) / 2;
    double middle = from + half;
    double clear = Double.POSITIVE_INFINITY;
    double foot = middle;
    double nearest = Double.POSITIVE_INFINITY;
    int touching = 0;
    for (int i = 0; i < singularities; i++) {
      double ellipse = QuadratureOrder.ellipse((feet[i] - middle) / half, depths[i] / half);
      if (depths[i] == 0 && (feet[i] == from || feet[i] == to)) {
        touching |= feet[i] == from ? 1 : 2;
      } else if (ellipse < clear) {
        clear = ellipse;
        foot = feet[i];
      }
      nearest = Math.min(nearest, Math.max(depths[i], Math.abs(feet[i] - middle) - half));
    }
    // The singular term is proportional to the length h, which gains ln(1/h) nepers.
    double wanted = Math.max(2, order.nepers() + Math.log(half));
    // Many decay lengths from every singular point, the potential is as smooth as the current.
    boolean faded = DECAY_CREDIT * order.decay() * nearest > wanted;
    QuadratureOrder local =
        faded ? new QuadratureOrder(2 * order.degree(), 0, 0, order.bend(), wanted) : order;
    int points = local.points(from, to, Math.max(faded ? 10 : 1.01, clear), wanted);
    if (half < SHORTEST_OUTER
        || (touching == 0 && points <= MOST_POINTS && (clear > OUTER_RHO || faded))) {
      append(from, to, Math.min(points, MOST_POINTS));
      return;
    }
    if (touching == 1 || touching == 2) {
      // With s = h·v³ the term s·ln s becomes v⁵·ln v, which Gauss takes with an error of n^(−12);
      // a bare logarithm needs s = h·v⁶ for that.
      double allowed = Math.exp(-wanted);
      boolean bare = logarithm > NOTABLE_LOGARITHM * allowed;
      PowerMap map = bare ? SEXTIC : CUBIC;
      double forLog =
          map.least + map.factor * Math.pow((bare ? logarithm : half) / allowed, 1.0 / 12);
      int mapped = (int) Math.max(forLog, map.inflation * points);
      if (clear > MAPPED_RHO && mapped <= map.most) {
        appendMapped(
            touching == 1 ? from : to, touching == 1 ? 2 * half : -2 * half, map.power, mapped);
        return;
      }
      foot = touching == 1 ? from : to;
    }
    double cut = middle;
    if (touching != 3 && (touching != 0 || clear <= OUTER_RHO)) {
      double share = 2 * half / RATIO;
      cut = Math.clamp(foot, from + share, to - share);
    }
    appendOuter(order, from, cut, feet, depths, singularities);
    appendOuter(order, cut, to, feet, depths, singularities);
  }

  private void appendMapped(double origin, double length, int power, int points) {
    GaussLegendre gauss = GaussLegendre.of(points);
    reserve(points);
    for (int i = 0; i < points; i++) {
      double v = (1 + gauss.node(i)) / 2;
      double slope = power == 3 ? v * v : v * v * v * v * v;
      nodes[count] = origin + length * slope * v;
      weights[count++] = Math.abs(length) * power * slope * gauss.weight(i) / 2;
    }
  }

  private void append(double from, double to, int points) {
    GaussLegendre gauss = GaussLegendre.of(points);
    reserve(points);
    double half = (to - from) / 2;
    for (int i = 0; i < points; i++) {
      nodes[count] = from + half * (1 + gauss.node(i));
      weights[count++] = half * gauss.weight(i);
    }
  }

  private void reserve(int points) {
    if (count + points + Kernels.PAD > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * (count + points));
      weights = Arrays.copyOf(weights, nodes.length);
    }
  }

  private void start() {
    count = 0;
    logCount = 0;
  }

  private void finish() {
    for (int i = count; i < paddedCount(); i++) {
      nodes[i] = nodes[0];
      weights[i] = 0;
    }
  }
}
