package io.echowidth.boundary;

import io.echowidth.formulation.Fields;
import io.echowidth.geometry.Arm;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Vertex;
import io.echowidth.problem.Point;
import java.util.List;
import java.util.Objects;

/**
 * How strongly the field is singular at a vertex: it goes as amplitude·r^exponent. This only has to
 * be near enough for a first mesh, since the error estimate has the last word.
 *
 * @param scale the distance within which that law holds
 */
record Corner(Point position, double exponent, double amplitude, double scale) {

  static Corner of(Regions regions, Vertex vertex) {
    List<Arm> arms = regions.arms(vertex);
    double size = arms.isEmpty() ? 1 : 0;
    for (Arm arm : arms) {
      Edge edge = regions.wall(arm).edge();
      size = Math.max(size, Math.max(edge.outlineLength(), edge.curve().length()) / 4);
    }
    double scale = Math.min(1 / regions.wave().transverse(), size);
    Corner worst =
        new Corner(
            vertex.position(), 2, arms.isEmpty() ? 0 : irregularity(regions, vertex, arms), scale);
    if (worst.amplitude == 0) {
      return worst;
    }
    for (Arm arm : arms) {
      Wall.Kind kind = regions.wall(arm).kind();
      if (kind == Wall.Kind.IMPEDANCE || kind == Wall.Kind.RESISTIVE) {
        worst = worst.orWorse(1, 0.3 * worst.amplitude);
      }
    }
    Fields fields = regions.context().fields();
    for (boolean tm : fields == Fields.COUPLED ? List.of(true, false) : List.of(fields.hasTm())) {
      for (double exponent : new Wedges(regions, vertex, arms, tm).exponents()) {
        worst =
            worst.orWorse(
                exponent, Math.min(0.5, Math.abs(exponent - Math.max(1, Math.rint(exponent)))));
      }
    }
    return worst;
  }

  boolean isSingular() {
    return amplitude > 0;
  }

  /** The share of the far field that depends on the singular part within a distance. */
  double energy(double distance) {
    return amplitude * amplitude * Math.pow(Math.min(1, distance / scale), 2 * exponent);
  }

  private Corner orWorse(double otherExponent, double otherAmplitude) {
    Corner other = new Corner(position, otherExponent, otherAmplitude, scale);
    return other.energy(scale / 100) > energy(scale / 100) ? other : this;
  }

  /** From 0, where one kind of wall passes straight through, to 1. */
  private static double irregularity(Regions regions, Vertex vertex, List<Arm> arms) {
    if (vertex.grounded() || arms.size() != 2) {
      return 1;
    }
    Wall first = regions.wall(arms.get(0));
    Wall second = regions.wall(arms.get(1));
    if (first.kind() != second.kind()
        || !Objects.equals(first.edge().surface(), second.edge().surface())
        || (first.isGraded()
            && Math.abs(end(first, arms.get(0)) - end(second, arms.get(1))) > 1e-9)) {
      return 1;
    }
    double turn =
        Math.abs(
            Math.IEEEremainder(arms.get(1).angle() - arms.get(0).angle() - Math.PI, 2 * Math.PI));
    return turn < 1e-9 ? 0 : Math.min(1, turn);
  }

  private static double end(Wall wall, Arm arm) {
    return wall.resistance(arm.outgoing() ? 0 : 1).abs();
  }
}
