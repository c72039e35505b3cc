package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.problem.Observation;
import io.echowidth.result.SpatialField;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A dipole's pattern, on as many of its angles as a page can hold. */
final class SpatialSketch {
  private final Observation observation;
  private final List<Integer> thetas;
  private final List<Integer> phis;

  SpatialSketch(Observation observation, int most, List<String> notes) {
    this.observation = observation;
    List<Double> theta = observation.pattern3dTheta();
    List<Double> phi = observation.pattern3dPhi();
    double excess = Math.sqrt(Math.max(1, (double) theta.size() * phi.size() / most));
    thetas = inOrder(theta, Math.clamp((long) Math.ceil(theta.size() / excess), 1, most));
    phis = inOrder(phi, most / thetas.size());
    if (thetas.size() * phis.size() < theta.size() * phi.size()) {
      notes.add(
          "The pattern is shown at "
              + thetas.size()
              + " values of θ and "
              + phis.size()
              + " of φ.");
    }
  }

  private static List<Integer> inOrder(List<Double> angles, int most) {
    return Thinning.spread(
        IntStream.range(0, angles.size())
            .boxed()
            .sorted(Comparator.comparing(angles::get))
            .toList(),
        most);
  }

  void writeHeading(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("spatial");
    Packed.PLACES.write(
        json, "theta", thetas.stream().mapToDouble(observation.pattern3dTheta()::get).toArray());
    Packed.PLACES.write(
        json, "phi", phis.stream().mapToDouble(observation.pattern3dPhi()::get).toArray());
    json.writeEndObject();
  }

  void write(JsonGenerator json, List<SpatialField> pattern) throws IOException {
    int row = observation.pattern3dPhi().size();
    List<SpatialField> kept =
        thetas.stream()
            .flatMap(theta -> phis.stream().map(phi -> pattern.get(theta * row + phi)))
            .toList();
    Packed.VALUES.write(
        json, "eTheta", kept.stream().mapToDouble(field -> field.eTheta().absSquared()).toArray());
    Packed.VALUES.write(
        json, "ePhi", kept.stream().mapToDouble(field -> field.ePhi().absSquared()).toArray());
  }
}
