package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code observe}. */
final class ObservationReader {
  private ObservationReader() {}

  static Observation read(Value observe, LengthUnit unit, Problem.Builder problem) {
    KeyReader keys = observe.keys(Section.OBSERVE);
    Observation result =
        keys.has("bistatic")
                || keys.has("monostatic")
                || keys.has("near_field")
                || keys.has("pattern_3d")
            ? Observation.NONE
            : Observation.everyDegree();
    if (keys.has("bistatic")) {
      result = result.withBistatic(Ranges.angles(keys.get("bistatic")));
    }
    if (keys.has("monostatic")) {
      result = result.withMonostatic(Ranges.angles(keys.get("monostatic")));
    }
    if (keys.has("near_field")) {
      Value near = keys.get("near_field");
      result =
          result
              .withNearField(nearField(near, unit.metres()))
              .withScatteredNearField(near.keys(Section.NEAR_FIELD).flag("scattered"));
    }
    if (keys.has("pattern_3d")) {
      result = withPattern(result, keys.get("pattern_3d"));
    }
    if (keys.has("length")) {
      result = result.withLength(keys.get("length").positive() * unit.metres());
    }
    if (keys.has("currents") && !keys.flag("currents") && !keys.has("monostatic")) {
      problem.notice(keys.get("currents").place() + ": currents has no effect without monostatic");
    }
    return result.withMonostaticCurrents(keys.flag("currents"));
  }

  private static Observation withPattern(Observation rest, Value value) {
    KeyReader keys = value.keys(Section.PATTERN_3D);
    List<Double> theta = Ranges.angles(keys.get("theta"));
    List<Double> phi = Ranges.angles(keys.get("phi"));
    value.requireAtMost((double) theta.size() * phi.size(), Limits.POINTS);
    return keys.get("theta").checked(() -> rest.withPattern3d(theta, phi));
  }

  private static List<Point> nearField(Value value, double metres) {
    KeyReader keys = value.keys(Section.NEAR_FIELD);
    List<Point> points = new ArrayList<>();
    if (keys.oneOf("points", "x").equals("points")) {
      keys.oneOf("points", "y");
      for (Point point : keys.get("points").points()) {
        points.add(new Point(point.x() * metres, point.y() * metres));
      }
      return points;
    }
    List<Double> xs = Ranges.read(keys.get("x"), Section.RANGE, Limits.POINTS, Value::real);
    List<Double> ys = Ranges.read(keys.get("y"), Section.RANGE, Limits.POINTS, Value::real);
    value.requireAtMost((double) xs.size() * ys.size(), Limits.NEAR_FIELD_POINTS);
    for (double y : ys) {
      for (double x : xs) {
        points.add(new Point(x * metres, y * metres));
      }
    }
    return points;
  }
}
