package io.echowidth.volume.grading;

import io.echowidth.formulation.Context;
import io.echowidth.geometry.Face;
import io.echowidth.material.Medium;
import io.echowidth.problem.Point;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The media of a system's faces, uniform or graded. Thread-safe. */
public final class Media {
  private final Context context;
  private final Map<Integer, Medium> uniform = new ConcurrentHashMap<>();
  private final Map<Integer, GradedMedium> graded = new ConcurrentHashMap<>();

  public Media(Context context) {
    this.context = context;
  }

  /** Empty unless the face is graded. */
  public Optional<GradedMedium> graded(Face face) {
    return face.isGraded()
        ? Optional.of(
            graded.computeIfAbsent(
                face.body(),
                body ->
                    new GradedMedium(
                        context.problem(),
                        body,
                        context.frequency(),
                        context.layout().bounds().diagonal())))
        : Optional.empty();
  }

  /** That of a penetrable face at a point in it or on its outline. */
  public Medium at(Face face, Point point) {
    return face.isGraded() ? graded(face).orElseThrow().near(point) : uniform(face);
  }

  private Medium uniform(Face face) {
    return uniform.computeIfAbsent(
        face.body(), _ -> Medium.of(face.material(), context.frequency(), 0));
  }

  /** Whether two penetrable faces are of one medium. Two graded bodies never are. */
  public boolean areAlike(Face one, Face other) {
    return (one.isGraded() || other.isGraded())
        ? one.body() == other.body()
        : uniform(one).equals(uniform(other));
  }
}
