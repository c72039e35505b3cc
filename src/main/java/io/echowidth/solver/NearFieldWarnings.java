package io.echowidth.solver;

import io.echowidth.boundary.BoundaryScheme;
import io.echowidth.boundary.topology.SurfaceSources;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.Places;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the near-field points whose values mean little. */
final class NearFieldWarnings {
  /** A value under this many times its error level may be over 5 % off. */
  private static final double LEAST_RATIO = 20;

  /** Of the layout's diagonal: what rounding leaves between a grid point and a vertex. */
  private static final double COINCIDENT = 1e-9;

  /** From this many points on, they are taken for a map. */
  private static final int LEAST_MAP = 100;

  /**
   * The ratio for a map from segments or cells, which is 2 dB. At the default density the shadow of
   * a plain strip is 5 to 15 % off.
   */
  private static final double LEAST_RATIO_IN_ROUGH_MAP = 4;

  private NearFieldWarnings() {}

  /** Also takes the points at infinite fields out of the responses' error levels. */
  static List<String> of(List<SystemPlan> plans, List<ResponseBuilder> builders) {
    Problem problem = plans.getFirst().context().problem();
    List<Point> points = problem.observation().nearField();
    List<String> warnings = new ArrayList<>();
    if (points.isEmpty()) {
      return warnings;
    }
    for (Point source :
        plans.getFirst().context().illumination().singularPoints().stream()
            .filter(points::contains)
            .toList()) {
      warnings.add(
          "a near-field point lies on the line source at "
              + Places.of(source)
              + (SurfaceSources.touched(plans.getFirst().context()).containsKey(source)
                  ? "; the field is infinite there, and the value given has no meaning"
                  : "; its infinite own field is left out there")
              + ". Move the point to get the total field");
    }
    Set<Point> corners = new LinkedHashSet<>();
    plans.forEach(plan -> corners.addAll(onCorners(points, plan.context())));
    if (!corners.isEmpty()) {
      warnings.add(
          count(corners.size(), points.size())
              + " on a corner or an edge where the field is infinite, the first at "
              + Places.of(corners.iterator().next())
              + ": the transverse field given there depends on the mesh. Move the points off the"
              + " corner, or round it");
    }
    builders.forEach(builder -> builder.nearFieldError().leaveOut(corners::contains));
    // Like incidences fail alike, so the first stands for the rest.
    builders.stream()
        .filter(ResponseBuilder::hasNearField)
        .flatMap(builder -> ofWeakPoints(plans.getFirst(), builder).stream())
        .findFirst()
        .ifPresent(warnings::add);
    return warnings;
  }

  private static List<Point> onCorners(List<Point> points, Context context) {
    double reach = COINCIDENT * context.layout().bounds().diagonal();
    // Finding the singular vertices is far dearer than seeing that no point lies on any.
    List<Point> onVertices =
        near(
            points,
            context.layout().vertices().stream().map(Vertex::position).toList(),
            reach,
            context);
    try {
      return onVertices.isEmpty()
          ? onVertices
          : near(onVertices, BoundaryScheme.infiniteFieldPoints(context), reach, context);
    } catch (InvalidProblemException noWedgeModel) {
      // Cells take media that boundary elements refuse, such as ε = 0.
      return List.of();
    }
  }

  private static List<Point> near(
      List<Point> points, List<Point> places, double reach, Context context) {
    if (places.isEmpty()) {
      return List.of();
    }
    SpatialIndex index =
        new SpatialIndex(places.stream().map(place -> Bounds.around(place, reach)).toList());
    return points.stream()
        .filter(
            point ->
                index.anyMeeting(
                    Bounds.around(
                        context.layout().cell().map(cell -> cell.wrapped(point)).orElse(point), 0),
                    _ -> true))
        .toList();
  }

  private static Optional<String> ofWeakPoints(SystemPlan plan, ResponseBuilder builder) {
    NearFieldError error = builder.nearFieldError();
    double[] sizes = builder.fieldSizes();
    List<Point> points = plan.context().problem().observation().nearField();
    boolean map = points.size() >= LEAST_MAP;
    boolean lowOrder = !(plan.scheme() instanceof BoundaryScheme);
    double ratio = map && lowOrder ? LEAST_RATIO_IN_ROUGH_MAP : LEAST_RATIO;
    List<Map.Entry<Integer, Double>> weak =
        error.levels().entrySet().stream()
            .filter(level -> sizes[level.getKey()] < ratio * level.getValue())
            .toList();
    if (map && !weak.isEmpty()) {
      // The field converges slowest beside an outline, and every map has such points. They matter
      // where the error would stand out in the map, or swamps a value of high order.
      Predicate<Point> beside =
          Places.near(plan.context().layout().edges(), element(plan.context()));
      double typical = medianField(sizes);
      Predicate<Map.Entry<Integer, Double>> matters =
          level ->
              level.getValue() > typical
                  || (!lowOrder && level.getValue() > sizes[level.getKey()])
                  || !beside.test(points.get(level.getKey()));
      weak = weak.stream().filter(matters).toList();
    }
    if (weak.isEmpty()) {
      return Optional.empty();
    }
    int first = weak.getFirst().getKey();
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: %s%s where the field is under %.0f times its own error level; the first, at %s, has"
                + " %.1e V/m with an error of about %.1e V/m. Take such values as upper bounds, or %s",
            builder.label(),
            error.isComplete() ? "" : "at least ",
            count(weak.size(), points.size()),
            ratio,
            Places.of(points.get(first)),
            sizes[first],
            weak.getFirst().getValue(),
            plan.remedy()));
  }

  private static double medianField(double[] all) {
    double[] sizes = Arrays.stream(all).filter(size -> size > 0).sorted().toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  /** About the length of a segment or a cell: by default a twentieth of a wavelength. */
  private static double element(Context context) {
    return Math.min(FreeSpace.SPEED / context.frequency(), context.layout().bounds().diagonal())
        / context.problem().settings().segmentsPerWavelength();
  }

  private static String count(int some, int all) {
    return some + " of " + all + " near-field points " + (some == 1 ? "lies" : "lie");
  }
}
