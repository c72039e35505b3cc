package io.echowidth.geometry.arrangement;

import io.echowidth.geometry.Face;
import io.echowidth.geometry.curve.ShapeFault;
import io.echowidth.problem.Material;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the rules by which solids, sheets and the ground cover one another to each link. */
final class Visibility {
  private final WindingLabels labels;
  private final GeometryWarnings warnings;
  private final boolean immersed;
  private final List<Face> faces = new ArrayList<>();

  private Visibility(
      WindingLabels labels, Filling filling, GeometryWarnings warnings, boolean immersed) {
    this.immersed = immersed;
    this.labels = labels;
    this.warnings = warnings;
    for (int half : labels.walks) {
      faces.add(filling.within(labels.leftOf(half).descendingKeySet(), outline -> true));
      warnings.shows(faces.getLast().body());
    }
  }

  /**
   * The links that fields can reach. If the bodies are immersed, a vacuum differs from the outside.
   */
  static List<VisibleLink> visibleLinks(
      WindingLabels labels, Filling filling, GeometryWarnings warnings, boolean immersed) {
    Visibility visibility = new Visibility(labels, filling, warnings, immersed);
    List<VisibleLink> visibleLinks = new ArrayList<>();
    for (int i = 0; i < labels.graph.links.size(); i++) {
      VisibleLink visible = visibility.judge(i);
      if (visible != null) {
        visibleLinks.add(visible);
        warnings.shows(visible.body());
      }
    }
    return visibleLinks;
  }

  private boolean isVacuum(Face face) {
    return MaterialRules.isVacuum(face.material()) && !(immersed && face.body() < 0);
  }

  private Face leftOf(int half) {
    return faces.get(labels.walkOf(half));
  }

  private @Nullable VisibleLink judge(int index) {
    Link link = labels.graph.links.get(index);
    int half = 2 * index;
    Face left = leftOf(half);
    Face right = leftOf(half + 1);
    if (Filling.isGround(left) || Filling.isGround(right)) {
      return null;
    }
    for (Link.Use use : link.uses()) {
      warnings.risesAboveGround(use.strand().body);
    }
    Link.Use sheet = sheet(link, half);
    if (!left.isPenetrable() && !right.isPenetrable()) {
      if (sheet != null) {
        warnings.sheetInside(sheet.strand().body, Math.max(left.body(), right.body()), link);
      }
      return null;
    }
    if (!left.isPenetrable() || !right.isPenetrable()) {
      return wall(link, left.isPenetrable() ? half + 1 : half, sheet);
    }
    if (sheet != null) {
      return visible(
          sheet.forward() ? half : half + 1, sheet, sheet.strand().material, sheet.strand().body);
    }
    if (left.body() == right.body()) {
      return link.uses().stream()
          .filter(use -> use.strand().kind == Outline.Kind.SEAM && use.strand().body == left.body())
          .findFirst()
          .map(use -> visible(use.forward() ? half : half + 1, use, null, left.body()))
          .orElse(null);
    }
    if (isVacuum(left) && isVacuum(right)) {
      return null;
    }
    int later = Math.max(left.body(), right.body());
    return visible(
        left.body() == later ? half : half + 1, outlineOf(link, later, later), null, later);
  }

  /** The surface of the opaque solid on the left of a half-link. */
  private VisibleLink wall(Link link, int half, Link.@Nullable Use sheet) {
    Face solid = leftOf(half);
    if (sheet != null && Material.PEC.equals(sheet.strand().material)) {
      return visible(half, sheet, Material.PEC, sheet.strand().body);
    }
    Link.Use use = outlineOf(link, solid.body(), leftOf(half ^ 1).body());
    Material surface =
        use.strand().body == solid.body()
            ? use.strand().material
            : MaterialRules.surface(solid.material());
    if (sheet != null && !Material.PEC.equals(surface)) {
      throw new ShapeFault(
          sheet.strand().body,
          "a resistive sheet cannot lie on an impedance or pmc surface, as it does at "
              + ShapeFault.text(link.curve().at(0.5))
              + "; give that surface the impedance of the two in parallel");
    }
    return visible(half, use, surface, solid.body());
  }

  private VisibleLink visible(int half, Link.Use use, @Nullable Material surface, int body) {
    return new VisibleLink(half, use, leftOf(half), leftOf(half ^ 1), surface, body);
  }

  /** The part of a solid's outline on a link, or failing that of another solid's. */
  private static Link.Use outlineOf(Link link, int body, int otherwise) {
    Link.Use found = link.uses().getFirst();
    for (Link.Use use : link.uses()) {
      if (use.strand().kind == Outline.Kind.SOLID && use.strand().body == body) {
        return use;
      }
      found =
          use.strand().kind == Outline.Kind.SOLID && use.strand().body == otherwise ? use : found;
    }
    return found;
  }

  /** The last sheet on a link. A conductor's outline that runs out and back is a sheet too. */
  private Link.@Nullable Use sheet(Link link, int half) {
    Link.Use sheet = null;
    for (Link.Use use : link.uses()) {
      Strand strand = use.strand();
      boolean later = sheet == null || strand.body > sheet.strand().body;
      if (strand.kind == Outline.Kind.SHEET || strand.kind == Outline.Kind.SHELL) {
        sheet = later ? use : sheet;
      } else if (strand.kind == Outline.Kind.SOLID && isSpike(strand, half)) {
        if (Material.PEC.equals(strand.material)) {
          sheet = later ? use : sheet;
        } else {
          warnings.spike(strand.body, link);
        }
      }
    }
    return sheet;
  }

  /** Whether a solid's outline has the solid on neither side, and no later solid covers it. */
  private boolean isSpike(Strand strand, int half) {
    return Math.max(leftOf(half).body(), leftOf(half + 1).body()) < strand.body
        && !labels.leftOf(half).containsKey(strand.outline)
        && !labels.leftOf(half + 1).containsKey(strand.outline);
  }
}
