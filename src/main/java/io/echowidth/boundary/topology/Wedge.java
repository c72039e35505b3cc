package io.echowidth.boundary.topology;

import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Vertex;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import java.util.ArrayList;
import java.util.List;

/**
 * The space between two arms of a vertex, as the static field near the vertex sees it. The field is
 * Ez for TM and Hz for TE.
 *
 * @param region or {@link MediumRegions#NONE}
 * @param weight the flux over the field's gradient: 1/μ for TM and 1/ε for TE; zero with no field
 * @param sameLaw whether the walls on its two sides have one impedance
 */
record Wedge(int region, double angle, Complex weight, Side start, Side end, boolean sameLaw) {
  /** The condition on a side. */
  enum Side {
    /** The field passes on. */
    OPEN,
    /** The field vanishes. */
    SOFT,
    /** The flux vanishes. */
    HARD,
    /** An impedance: soft or hard, depending on the distance. */
    MIXED;

    /** What it tends to at the vertex. */
    Side nearest() {
      return this == MIXED ? HARD : this;
    }
  }

  /** A narrower wedge lies between tangent walls. */
  static final double CUSP = 1e-6;

  /** A sheet of less than this resistance over η0 pins Ez at any distance that a mesh resolves. */
  private static final double CONDUCTING = 0.02;

  /** Wedge i comes before arm i; on the ground one more follows the last arm. */
  static List<Wedge> around(MediumRegions regions, Vertex vertex, List<Arm> arms, boolean tm) {
    List<Wedge> wedges = new ArrayList<>();
    int count = arms.size();
    Side ground = tm ? Side.SOFT : Side.HARD;
    for (int i = 0; count > 0 && i < (vertex.grounded() ? count + 1 : count); i++) {
      Arm from = arms.get((i + count - 1) % count);
      Arm to = arms.get(i % count);
      boolean fromGround = vertex.grounded() && i == 0;
      boolean toGround = i == count;
      double first = fromGround ? 0 : from.angle() - (i == 0 ? 2 * Math.PI : 0);
      int region = toGround ? regions.after(from) : regions.before(to);
      Medium medium =
          region == MediumRegions.NONE ? null : regions.mediumAt(region, vertex.position());
      wedges.add(
          new Wedge(
              region,
              Math.max(0, (toGround ? Math.PI : to.angle()) - first),
              medium == null ? Complex.ZERO : Complex.ONE.over(tm ? medium.mu() : medium.epsilon()),
              fromGround ? ground : side(regions.wall(from), from, tm),
              toGround ? ground : side(regions.wall(to), to, tm),
              !fromGround && !toGround && regions.wall(from).law().equals(regions.wall(to).law())));
    }
    return wedges;
  }

  private static Side side(EdgeCondition wall, Arm arm, boolean tm) {
    return switch (wall.kind()) {
      case ELECTRIC -> tm ? Side.SOFT : Side.HARD;
      case MAGNETIC -> tm ? Side.HARD : Side.SOFT;
      case IMPEDANCE -> Side.MIXED;
      case INTERFACE -> Side.OPEN;
      case RESISTIVE ->
          !tm
              ? Side.HARD
              : wall.resistance(arm.outgoing() ? 0 : 1).abs() < CONDUCTING ? Side.SOFT : Side.OPEN;
    };
  }

  boolean isFilled() {
    return region != MediumRegions.NONE;
  }
}
