package io.echowidth.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.Layout;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Stratum;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/** What lies round the cell of a problem with strata or a period, and how much of that is shown. */
final class Layering {
  /** An interface is in view within so many times the size of the objects. */
  private static final double NEAR = 3;

  private final Problem problem;
  private final Layout objects;
  private final Cell cell;

  Layering(Problem problem, Layout objects, Cell cell) {
    this.problem = problem;
    this.objects = objects;
    this.cell = cell;
  }

  static boolean appliesTo(Problem problem) {
    return problem.period().isPresent() || !problem.strata().isEmpty();
  }

  static double shortestWavelength(Problem problem) {
    return FreeSpace.SPEED / Collections.max(problem.frequencies());
  }

  /** The objects, or three periods of them, with the interfaces nearby. */
  Bounds view() {
    List<Stratum> strata = problem.strata();
    boolean bare = objects.edges().isEmpty();
    Bounds held = objects.bounds();
    if (bare) {
      double top = strata.isEmpty() ? 0 : strata.getFirst().below();
      double half = problem.period().orElse(shortestWavelength(problem)) / 2;
      held = new Bounds(-half, top - half / 2, half, top);
    }
    double size = problem.period().orElse(held.diagonal());
    double reach = NEAR * Math.max(size, bare ? shortestWavelength(problem) : 0);
    double bottom = held.minY();
    double top = held.maxY();
    for (Stratum stratum : strata) {
      if (stratum.below() > held.minY() - reach && stratum.below() < held.maxY() + reach) {
        // Some of the stratum must show below its top.
        bottom = Math.min(bottom, stratum.below() - size / 8);
        top = Math.max(top, stratum.below());
      }
    }
    return cell.periodic()
        ? new Bounds(cell.box().minX() - size, bottom, cell.box().maxX() + size, top)
        : new Bounds(held.minX(), bottom, held.maxX(), top);
  }

  void write(JsonGenerator json) throws IOException {
    Bounds box = cell.box();
    Packed.PLACES.write(
        json, "cell", new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()});
    if (problem.period().isPresent()) {
      json.writeNumberField("period", problem.period().getAsDouble());
    }
    json.writeArrayFieldStart("strata");
    for (Stratum stratum : problem.strata()) {
      json.writeStartObject();
      json.writeNumberField("below", stratum.below());
      json.writeStringField("material", MaterialNames.ofFill(stratum.substance()));
      json.writeBooleanField("opaque", stratum.isOpaque());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
