package io.echowidth.boundary.topology;

import io.echowidth.field.Component;
import io.echowidth.formulation.Context;
import io.echowidth.geometry.Edge;
import io.echowidth.material.SurfaceLaw;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An edge at one frequency: the regions beside it and the currents that it carries. It carries none
 * where nothing changes across it, or where no field reaches it.
 */
public record EdgeCondition(
    Edge edge, Kind kind, int left, int right, List<EdgeCurrent> currents, SurfaceLaw law) {
  /** A conductor of fewer radians round than this has few modes, and its strips damp them. */
  private static final double LEAST_COMBINED = 12;

  /** A wave that loses this many nepers along a wall cannot ring behind it. */
  private static final double DAMPED_NEPERS = 50;

  public enum Kind {
    ELECTRIC,
    MAGNETIC,
    IMPEDANCE,
    RESISTIVE,
    INTERFACE
  }

  static EdgeCondition of(Edge edge, int left, int right, Context context) {
    Material surface = edge.surface();
    SurfaceLaw law = SurfaceLaw.MAGNETIC;
    Kind kind = Kind.INTERFACE;
    if (isOpaque(edge) && edge.left().isPenetrable()) {
      law = SurfaceLaw.ELECTRIC;
      kind = Kind.ELECTRIC;
    } else if (surface instanceof Material.Resistive) {
      kind = Kind.RESISTIVE;
    } else if (surface != null) {
      law = SurfaceLaw.of(surface, context.frequency());
      kind =
          law.equals(SurfaceLaw.ELECTRIC)
              ? Kind.ELECTRIC
              : law.equals(SurfaceLaw.MAGNETIC) ? Kind.MAGNETIC : Kind.IMPEDANCE;
    }
    List<EdgeCurrent> currents = new ArrayList<>();
    for (Component component : Component.values()) {
      if (context.fields().has(component)
          && (left != MediumRegions.NONE || right != MediumRegions.NONE)) {
        addCurrents(kind, component, left, right, currents);
      }
    }
    return new EdgeCondition(edge, kind, left, right, List.copyOf(currents), law);
  }

  /**
   * The same in the form that suits an iteration. A solid conductor gains the current that is zero
   * on it, and the equations of an impedance surface. Those combine E and H so that its inside
   * absorbs, as a combined-field equation does, and they stay symmetric.
   */
  EdgeCondition combined(MediumRegions regions) {
    if (!isSolidConductor()) {
      return this;
    }
    int region = regions().getFirst();
    Complex wavenumber = regions.wavenumber(region);
    double phase = wavenumber.abs() * edge.outlineLength();
    if (phase < LEAST_COMBINED || -wavenumber.im() * edge.curve().length() > DAMPED_NEPERS) {
      return this;
    }
    List<EdgeCurrent> both =
        Stream.of(Component.values())
            .filter(regions.context().fields()::has)
            .map(component -> new EdgeCurrent(component, region, MediumRegions.NONE))
            .toList();
    return new EdgeCondition(edge, kind, left, right, both, law);
  }

  /** Whether it is a perfect conductor on which both J and M are unknown. */
  public boolean isCombined() {
    return (kind == Kind.ELECTRIC || kind == Kind.MAGNETIC)
        && isActive()
        && currents.getFirst().component().isElectric()
            != currents.getLast().component().isElectric();
  }

  /** Whether a component is zero on it, and so only stands for the error. */
  public boolean isAuxiliary(Component component) {
    return kind == (component.isElectric() ? Kind.MAGNETIC : Kind.ELECTRIC);
  }

  /** Whether no field crosses an edge: a solid's surface, or a sheet of no resistance. */
  static boolean isOpaque(Edge edge) {
    return edge.surface() instanceof Material.Resistive sheet
        ? sheet.resistance().from().abs() + sheet.resistance().to().abs() == 0
        : edge.surface() != null;
  }

  private static void addCurrents(
      Kind kind, Component component, int left, int right, List<EdgeCurrent> currents) {
    boolean sheet = kind == Kind.ELECTRIC || kind == Kind.RESISTIVE;
    if (component.isElectric() && sheet) {
      // Within one region only the sum of the two sides' currents shows.
      if (right != MediumRegions.NONE) {
        currents.add(new EdgeCurrent(component, right, MediumRegions.NONE));
      }
      if (left != MediumRegions.NONE && left != right) {
        currents.add(new EdgeCurrent(component, left, MediumRegions.NONE));
      }
    } else if (left != right && kind != (component.isElectric() ? Kind.MAGNETIC : Kind.ELECTRIC)) {
      currents.add(new EdgeCurrent(component, right, left));
    }
  }

  /** Whether it ties E to J by an impedance or a resistance. */
  public boolean hasSurfaceLaw() {
    return kind == Kind.IMPEDANCE || kind == Kind.RESISTIVE;
  }

  /** That law at a value of the curve's parameter. */
  public SurfaceLaw lawAt(double t) {
    return kind == Kind.RESISTIVE ? SurfaceLaw.ofImpedance(resistance(t)) : law;
  }

  public boolean sharesRegion(EdgeCondition other) {
    return isActive() && other.isActive() && (other.borders(left) || other.borders(right));
  }

  private boolean borders(int region) {
    return region != MediumRegions.NONE && (region == left || region == right);
  }

  public boolean isActive() {
    return !currents.isEmpty();
  }

  /**
   * Whether it is a perfect conductor of one equation with no field behind it, where modes ring.
   */
  public boolean isSolidConductor() {
    return (kind == Kind.ELECTRIC || kind == Kind.MAGNETIC)
        && (left == MediumRegions.NONE) != (right == MediumRegions.NONE)
        && !isCombined();
  }

  /** The regions in which it has currents. */
  public List<Integer> regions() {
    if (left == right || left == MediumRegions.NONE) {
      return List.of(right);
    }
    return right == MediumRegions.NONE ? List.of(left) : List.of(right, left);
  }

  /** A resistive sheet's resistance over η0, at a value of the curve's parameter. */
  public Complex resistance(double t) {
    Profile profile = ((Material.Resistive) Objects.requireNonNull(edge.surface())).resistance();
    double fraction =
        profile.isUniform()
            ? 0
            : (edge.distance() + edge.curve().lengthTo(t)) / edge.outlineLength();
    return profile.at(fraction).times(1 / FreeSpace.IMPEDANCE);
  }

  public boolean isGraded() {
    return edge.surface() instanceof Material.Resistive sheet && !sheet.resistance().isUniform();
  }
}
