package io.echowidth.boundary;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Mesher;
import io.echowidth.boundary.topology.Corner;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Scheme;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** High-order boundary elements for conductors, sheets, impedance surfaces and uniform media. */
public final class BoundaryScheme implements Scheme {
  /** A system is sized and then meshed, from the same analysis. */
  private @Nullable MeshCriteria analysed;

  @Override
  public double roughUnknowns(Context context) {
    return Mesher.roughUnknowns(criteria(context));
  }

  @Override
  public Formulation discretize(Context context) {
    return BoundaryFormulation.first(criteria(context));
  }

  /** The vertices at which a field of this system is infinite, whatever scheme solves it. */
  public static List<Point> infiniteFieldPoints(Context context) {
    MediumRegions regions = new MediumRegions(context);
    return context.layout().vertices().stream()
        .map(vertex -> Corner.of(regions, vertex))
        .filter(corner -> corner.lowest() <= 1)
        .map(Corner::position)
        .toList();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing layouts would cost more than it saves.
  private synchronized MeshCriteria criteria(Context context) {
    if (analysed == null || analysed.regions().context() != context) {
      analysed = new MeshCriteria(regions(context));
    }
    return analysed;
  }

  static MediumRegions regions(Context context) {
    if (context.illumination().hasFeed()) {
      throw new InvalidProblemException(
          "a voltage_source needs the width of its gap, or solver: {method: classic}, which takes one"
              + " segment: the admittance of a gap of no width does not converge");
    }
    return new MediumRegions(context);
  }
}
