package io.echowidth.solver;

import io.echowidth.field.source.Illumination;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Background;
import io.echowidth.green.Image;
import io.echowidth.material.Ambient;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Far fields as one vector for each polarization, with their phase referred to the middle of the
 * bodies and their images. They then vary with frequency as slowly wherever the origin lies.
 */
final class CentredPatterns {
  private final Problem problem;
  private final int polarizations;
  private final Point centre;
  private final double sinTheta;

  /** From a source at a point to the centre. */
  private final double sourceDistance;

  CentredPatterns(Problem problem, Layout layout) {
    this.problem = problem;
    polarizations = problem.source().polarizations().size();
    Bounds box = layout.bounds();
    Point middle = new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
    for (Image image : Background.mirrorsOf(problem).images()) {
      Point mirrored = image.map().apply(middle);
      middle = new Point((middle.x() + mirrored.x()) / 2, (middle.y() + mirrored.y()) / 2);
    }
    centre = middle;
    Illumination illumination = Illumination.of(problem.source());
    sinTheta = Math.sin(Math.toRadians(illumination.theta()));
    sourceDistance =
        illumination.singularPoints().stream()
            .mapToDouble(source -> Math.hypot(source.x() - centre.x(), source.y() - centre.y()))
            .average()
            .orElse(0);
  }

  /** Each has F_tm and F_te for every row of its polarization, as real and imaginary parts. */
  List<double[]> vectors(Solution solution) {
    double wavenumber = transverse(solution.frequency());
    List<double[]> vectors = new ArrayList<>();
    for (int i = 0; i < polarizations; i++) {
      List<Response> responses = responses(solution, i);
      DoubleBuffer vector =
          DoubleBuffer.allocate(4 * responses.stream().mapToInt(r -> r.farField().size()).sum());
      for (Response response : responses) {
        for (FarField field : response.farField()) {
          Complex shift = Complex.cis(-wavenumber * lead(response, field));
          Complex tm = field.tm().times(shift);
          Complex te = field.te().times(shift);
          vector.put(tm.re()).put(tm.im()).put(te.re()).put(te.im());
        }
      }
      vectors.add(vector.array());
    }
    return vectors;
  }

  /** The way back for one polarization, whose incidences and angles any solution shows. */
  List<Response> restore(Solution model, int polarization, double frequency, double[] values) {
    double wavenumber = transverse(frequency);
    DoubleBuffer vector = DoubleBuffer.wrap(values);
    List<Response> restored = new ArrayList<>();
    for (Response response : responses(model, polarization)) {
      List<FarField> pattern = new ArrayList<>();
      for (FarField field : response.farField()) {
        Complex shift = Complex.cis(wavenumber * lead(response, field));
        Complex tm = new Complex(vector.get(), vector.get()).times(shift);
        Complex te = new Complex(vector.get(), vector.get()).times(shift);
        OptionalDouble width =
            field.echoWidth().isPresent()
                ? OptionalDouble.of(4 * (tm.absSquared() + te.absSquared()) / wavenumber)
                : OptionalDouble.empty();
        pattern.add(new FarField(field.phi(), tm, te, width));
      }
      restored.add(
          new Response(
              response.polarization(),
              response.theta(),
              response.phi(),
              response.monostatic(),
              pattern,
              List.of(),
              List.of(),
              Optional.empty(),
              Optional.empty()));
    }
    return restored;
  }

  private List<Response> responses(Solution solution, int polarization) {
    int each = solution.responses().size() / polarizations;
    return solution.responses().subList(polarization * each, (polarization + 1) * each);
  }

  private double transverse(double frequency) {
    return 2
        * Math.PI
        * frequency
        / FreeSpace.SPEED
        * sinTheta
        * Ambient.of(problem, frequency).index();
  }

  /** How much shorter the path by way of the centre is than that to which F is referred. */
  private double lead(Response response, FarField field) {
    OptionalDouble from = response.phi();
    return along(field.phi()) + (from.isPresent() ? along(from.getAsDouble()) : -sourceDistance);
  }

  private double along(double degrees) {
    double angle = Math.toRadians(degrees);
    return centre.x() * Math.cos(angle) + centre.y() * Math.sin(angle);
  }
}
