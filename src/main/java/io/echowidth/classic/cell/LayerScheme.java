package io.echowidth.classic.cell;

import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Formulation;
import io.echowidth.formulation.Scheme;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Face;
import io.echowidth.geometry.Layout;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;
import io.echowidth.problem.Substance;
import java.util.stream.Stream;

/**
 * Fills dielectrics with rectangular or ring-sector cells, and puts segments on the conductors and
 * resistive sheets. The classic method solves the mesh that the user asked for; the automatic one
 * refines and extrapolates.
 */
public final class LayerScheme implements Scheme {
  /** Whether a problem calls for cells: any dielectric if classic, and a graded one if not. */
  public static boolean isNeeded(Problem problem, Layout layout) {
    return filled(layout).anyMatch(face -> needsCells(face.material(), problem));
  }

  /** The same, without finding out whether other bodies hide the dielectric. */
  public static boolean mayBeNeeded(Problem problem) {
    return problem.bodies().stream().anyMatch(body -> needsCells(body.substance(), problem));
  }

  private static boolean needsCells(Substance material, Problem problem) {
    return problem.settings().method() == Settings.Method.CLASSIC
        ? Slabs.isFilled(new Face(-1, material))
        : Slabs.isGraded(material);
  }

  private static Stream<Face> filled(Layout layout) {
    return layout.edges().stream()
        .flatMap(edge -> Stream.of(edge.left(), edge.right()))
        .filter(Slabs::isFilled);
  }

  @Override
  public double roughUnknowns(Context context) {
    CellMesher mesher = mesher(context);
    return mesher.roughUnknowns(mesher.isAutomatic() ? 2 : 1);
  }

  @Override
  public boolean hasBlocks() {
    return false;
  }

  @Override
  public Formulation discretize(Context context) {
    CellMesher mesher = mesher(context);
    return mesher.isAutomatic() ? Extrapolation.first(mesher) : new CellSystem(mesher, 1);
  }

  private static CellMesher mesher(Context context) {
    Problem problem = context.problem();
    Layout layout = context.layout();
    boolean classic = problem.settings().method() == Settings.Method.CLASSIC;
    int layer =
        filled(layout)
            .filter(face -> needsCells(face.material(), problem))
            .mapToInt(Face::body)
            .findFirst()
            .orElseThrow();
    String cells =
        classic
            ? "method: classic fills a dielectric with layer cells"
            : "a graded material needs layer cells";
    String remedy = classic ? "; use method: auto" : "; replace it with uniform steps";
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
                    + " field; move the source out, or cut a vacuum rectangle round it");
      }
    }
  }
}
