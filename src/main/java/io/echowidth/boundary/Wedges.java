package io.echowidth.boundary;

import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Vertex;
import io.echowidth.mesh.Medium;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.List;

/**
 * The static problem in the wedges round a vertex, whose solutions r^ν·f(angle) give the exponents
 * ν. The field is Ez for TM and Hz for TE, and its flux is its gradient over μ or ε.
 */
final class Wedges {
  private static final double STEP = 0.02;
  private static final double LOWEST = 1e-3;
  private static final double HIGHEST = 2.5;

  /** No mesh can follow a lower exponent, which only a negative ε or μ gives, all the way in. */
  private static final double DEEPEST = 0.2;

  private enum End {
    /** The field passes on. */
    OPEN,
    /** The field vanishes. */
    SOFT,
    /** The flux vanishes. */
    HARD,
    /** Either, depending on the distance. */
    MIXED
  }

  private record Wedge(double angle, double weight) {}

  private final List<Double> exponents = new ArrayList<>();
  private final Regions regions;
  private final boolean tm;

  Wedges(Regions regions, Vertex vertex, List<Arm> arms, boolean tm) {
    this.regions = regions;
    this.tm = tm;
    End conductor = tm ? End.SOFT : End.HARD;
    List<Wedge> chain = new ArrayList<>();
    int count = arms.size();
    if (vertex.grounded()) {
      End start = conductor;
      double angle = 0;
      for (Arm arm : arms) {
        add(chain, arm.angle() - angle, regions.before(arm));
        angle = arm.angle();
        if (end(arm) != End.OPEN) {
          close(chain, start, end(arm), false);
          start = end(arm);
        }
      }
      add(chain, Math.PI - angle, regions.after(arms.getLast()));
      close(chain, start, conductor, false);
      return;
    }
    int first = 0;
    while (first < count - 1 && end(arms.get(first)) == End.OPEN) {
      first++;
    }
    Arm start = arms.get(first);
    for (int i = first; i < first + count; i++) {
      Arm from = arms.get(i % count);
      Arm to = arms.get((i + 1) % count);
      double angle = to.angle() - from.angle();
      angle -= 2 * Math.PI * Math.floor(angle / (2 * Math.PI) + 1e-9);
      add(chain, count == 1 ? 2 * Math.PI : angle, regions.after(from));
      if (end(to) != End.OPEN || i == first + count - 1) {
        close(chain, end(start), end(to), regions.wall(start).law().equals(regions.wall(to).law()));
        start = to;
      }
    }
  }

  /** The lowest exponent of each run of wedges between walls. */
  List<Double> exponents() {
    return exponents;
  }

  private End end(Arm arm) {
    Wall wall = regions.wall(arm);
    return switch (wall.kind()) {
      case ELECTRIC -> tm ? End.SOFT : End.HARD;
      case MAGNETIC -> tm ? End.HARD : End.SOFT;
      case IMPEDANCE -> End.MIXED;
      case INTERFACE -> End.OPEN;
      case RESISTIVE ->
          !tm
              ? End.HARD
              : wall.resistance(arm.outgoing() ? 0 : 1).abs() < 0.02 ? End.SOFT : End.OPEN;
    };
  }

  private void add(List<Wedge> chain, double angle, int region) {
    if (region != Regions.NONE && angle > 1e-9) {
      Medium medium = regions.media().get(region);
      Complex value = tm ? medium.mu() : medium.epsilon();
      chain.add(new Wedge(angle, (value.re() < -Math.abs(value.im()) ? -1 : 1) / value.abs()));
    }
  }

  private void close(List<Wedge> chain, End from, End to, boolean sameLaw) {
    if (chain.isEmpty()) {
      return;
    }
    if (from == End.MIXED || to == End.MIXED) {
      solve(chain, End.SOFT, sameLaw ? End.SOFT : End.HARD);
    } else {
      solve(chain, from, to);
    }
    chain.clear();
  }

  private void solve(List<Wedge> chain, End from, End to) {
    if (chain.size() == 1 && from != End.OPEN) {
      exponents.add(Math.PI / chain.getFirst().angle() / (from == to ? 1 : 2));
      return;
    }
    double low = LOWEST;
    double atLow = residual(chain, from, to, low);
    // Stepping onto 1 exactly catches the narrow pair of roots that a weak corner has about it.
    for (int i = 1; i * STEP < HIGHEST; i++) {
      double high = i * STEP;
      double atHigh = residual(chain, from, to, high);
      if (atLow * atHigh < 0) {
        for (int halving = 0; halving < 12; halving++) {
          double middle = (low + high) / 2;
          if (atLow * residual(chain, from, to, middle) < 0) {
            high = middle;
          } else {
            low = middle;
          }
        }
        exponents.add(Math.max(DEEPEST, high));
        return;
      }
      low = high;
      atLow = atHigh;
    }
  }

  /** Carries (field, flux/ν) through the wedges and returns what the far end requires to vanish. */
  private static double residual(List<Wedge> chain, End from, End to, double exponent) {
    double[][] carried = {{1, 0}, {0, 1}};
    for (Wedge wedge : chain) {
      double cos = Math.cos(exponent * wedge.angle());
      double sin = Math.sin(exponent * wedge.angle());
      for (double[] state : carried) {
        double field = cos * state[0] + sin * state[1] / wedge.weight();
        state[1] = cos * state[1] - sin * state[0] * wedge.weight();
        state[0] = field;
      }
    }
    if (from == End.OPEN) {
      return carried[0][0] + carried[1][1] - 2;
    }
    return carried[from == End.HARD ? 0 : 1][to == End.SOFT ? 0 : 1];
  }
}
