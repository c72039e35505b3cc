package io.echowidth.classic.cell;

import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Scheme;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Graded;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The classic method with dielectrics: fills them with rectangular or ring-sector cells, and puts
 * segments on the conductors and resistive sheets.
 */
public final class LayerScheme implements Scheme {

  /** Whether a problem calls for cells. */
  public static boolean isNeeded(Problem problem, Layout layout) {
    return problem.settings().method() == Settings.Method.CLASSIC
        && filled(layout).findAny().isPresent();
  }

  /** The same, without finding out whether other bodies hide the dielectric. */
  public static boolean mayBeNeeded(Problem problem) {
    return problem.settings().method() == Settings.Method.CLASSIC
        && problem.bodies().stream()
            .anyMatch(body -> Slabs.isFilled(new Face(-1, body.substance())));
  }

  private static Stream<Face> filled(Layout layout) {
    return layout.edges().stream()
        .flatMap(edge -> Stream.of(edge.left(), edge.right()))
        .filter(Slabs::isFilled);
  }

  @Override
  public double roughUnknowns(Context context) {
    return mesher(context).roughUnknowns();
  }

  @Override
  public boolean hasBlocks() {
    return false;
  }

  @Override
  public Formulation discretize(Context context) {
    return new CellSystem(mesher(context), 1);
  }

  private static CellMesher mesher(Context context) {
    Problem problem = context.problem();
    Layout layout = context.layout();
    int layer = filled(layout).mapToInt(Face::body).findFirst().orElseThrow();
    String cells = "method: classic fills a dielectric with layer cells";
    String remedy = "; use method: auto";
    Optional<Face> formula =
        filled(layout).filter(face -> face.material() instanceof Graded).findFirst();
    if (formula.isPresent()) {
      throw problem.invalid(
          formula.get().body(), cells + ", which take no expressions in x and y" + remedy);
    }
    for (Edge edge : layout.edges()) {
      Material surface = edge.surface();
      if (surface != null
          && !surface.equals(Material.PEC)
          && !(surface instanceof Material.Resistive)) {
        String other = "the pmc or impedance surface of " + problem.label(edge.body());
        throw problem.invalid(layer, cells + ", which cannot be combined with " + other + remedy);
      }
    }
    if (context.fields() == Fields.COUPLED) {
      throw problem.invalid(layer, cells + ", which hold only at theta = 90" + remedy);
    }
    requireSourceOutside(context);
    return new CellMesher(context);
  }

  static void requireSourceOutside(Context context) {
    for (Point source : context.illumination().singularPoints()) {
      Face face = context.layout().faceAt(source.x(), source.y());
      if (Slabs.isFilled(face)) {
        throw context
            .problem()
            .invalid(
                face.body(),
                "the line_source lies inside it, and layer cells cannot follow a source's singular"
                    + " field; use method: auto, move the source out, or cut a vacuum rectangle round it");
      }
    }
  }
}
