package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Face;
import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.geometry.formula.PlaneExpression;
import io.echowidth.problem.Body;
import io.echowidth.problem.Graded;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Material;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Shape;
import io.echowidth.problem.Substance;
import io.echowidth.problem.Variation;
import java.util.List;

/** Which materials a shape can have. */
final class MaterialRules {
  private MaterialRules() {}

  static void check(int index, Body body, List<Outline> outlines) {
    Substance material = body.substance();
    for (int i = 0; i < body.sides().size(); i++) {
      if (!isOpaque(body.sides().get(i))) {
        throw new ShapeFault(
            index,
            "side "
                + (i + 1)
                + " is "
                + kind(body.sides().get(i))
                + ", but a side must be pec, pmc, an impedance or corrugated");
      }
    }
    if (!body.sides().isEmpty() && !isOpaque(material)) {
      throw new ShapeFault(
          index, "a polygon with sides is opaque, so its material cannot be " + kind(material));
    }
    for (Outline outline : outlines) {
      if (!outline.isClosed()
          && !Material.PEC.equals(material)
          && !(material instanceof Material.Resistive)) {
        throw new ShapeFault(
            index,
            "the open curve from "
                + ShapeFault.text(outline.strokes().getFirst().curve().start())
                + " to "
                + ShapeFault.text(outline.strokes().getLast().curve().end())
                + " is a sheet of no thickness, which must be pec or resistive, not "
                + kind(material)
                + "; use a closed shape or a layer");
      }
    }
    boolean layer =
        body.shape() instanceof Shape.StraightLayer || body.shape() instanceof Shape.ArcLayer;
    Graded.of(material)
        .ifPresent(
            graded -> {
              check(index, "epsilon", graded.epsilon(), layer);
              check(index, "mu", graded.mu(), layer);
            });
  }

  private static void check(int index, String name, Variation variation, boolean layer) {
    if (variation instanceof Variation.Formula formula) {
      try {
        var _ = new PlaneExpression(name + ".real", formula.real());
        var _ = new PlaneExpression(name + ".imag", formula.imag());
      } catch (InvalidProblemException cause) {
        throw new ShapeFault(index, String.valueOf(cause.getMessage()));
      }
    } else if (!layer && variation instanceof Profile profile && !profile.isUniform()) {
      throw new ShapeFault(
          index,
          "only a layer can have an epsilon or mu that is graded from its start to its end; on any"
              + " solid, write "
              + name
              + ": {real: ..., imag: ...} in x and y");
    }
  }

  /** Whether a material is empty space, however it was written. */
  static boolean isVacuum(Substance material) {
    return material instanceof Material.Dielectric medium
        && isOne(medium.epsilon())
        && isOne(medium.mu())
        && medium.conductivity() == 0
        && medium.lossTangent() == 0;
  }

  private static boolean isOne(Profile profile) {
    return profile.from().re() == 1
        && profile.from().im() == 0
        && profile.to().re() == 1
        && profile.to().im() == 0;
  }

  private static boolean isOpaque(Substance material) {
    return !(material instanceof Material.Resistive) && !new Face(-1, material).isPenetrable();
  }

  private static String kind(Substance material) {
    if (Material.PMC.equals(material)) {
      return "pmc";
    } else if (material instanceof Material.Resistive) {
      return "resistive";
    } else if (isOpaque(material)) {
      return "an impedance surface";
    }
    return isVacuum(material) ? "vacuum" : "a dielectric";
  }

  /** What lies on a body's outline. A medium puts nothing there. */
  static Material surface(Substance substance) {
    return substance instanceof Material material ? material : Material.VACUUM;
  }
}
