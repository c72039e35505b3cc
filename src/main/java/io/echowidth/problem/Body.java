package io.echowidth.problem;

import java.util.List;
import java.util.Objects;

/** One object of a problem. Immutable; each {@code with} method returns a changed copy. */
public final class Body {
  private final Shape shape;
  private final Substance material;
  private final List<Material> sides;
  private final Placement placement;
  private final String name;
  private final String origin;

  private Body(
      Shape shape,
      Substance material,
      List<Material> sides,
      Placement placement,
      String name,
      String origin) {
    this.shape = Objects.requireNonNull(shape);
    this.material = Objects.requireNonNull(material);
    this.sides = List.copyOf(sides);
    this.placement = Objects.requireNonNull(placement);
    this.name = Objects.requireNonNull(name);
    this.origin = Objects.requireNonNull(origin);
  }

  /** A perfect electric conductor of this shape. */
  public static Body of(Shape shape) {
    return new Body(shape, Material.PEC, List.of(), Placement.NONE, "", "");
  }

  public Body withMaterial(Material value) {
    return withSubstance(value);
  }

  /** The same for any substance, such as a {@link Dispersion}. */
  public Body withSubstance(Substance value) {
    return new Body(shape, value, sides, placement, name, origin);
  }

  /** Gives each side of a polygon its own opaque surface; side i starts at point i. */
  public Body withSides(List<Material> value) {
    if (!(shape instanceof Shape.Polygon polygon)) {
      throw new InvalidProblemException("only a polygon can have sides");
    }
    List<Point> points = polygon.points();
    int count = points.size() - (points.getFirst().equals(points.getLast()) ? 1 : 0);
    Require.that(
        value.size() == count,
        "sides lists " + value.size() + " materials, but the polygon has " + count + " sides");
    return new Body(shape, material, value, placement, name, origin);
  }

  public Body withPlacement(Placement value) {
    return new Body(shape, material, sides, value, name, origin);
  }

  public Body withName(String value) {
    return new Body(shape, material, sides, placement, value, origin);
  }

  /** Says where the body was defined, such as {@code wing.yaml:7}, for error messages. */
  public Body withOrigin(String value) {
    return new Body(shape, material, sides, placement, name, value);
  }

  public Shape shape() {
    return shape;
  }

  /** Throws IllegalStateException if its {@link #substance} is of another kind. */
  public Material material() {
    if (material instanceof Material plain) {
      return plain;
    }
    throw new IllegalStateException(
        "this body is dispersive or graded by a formula; use substance()");
  }

  public Substance substance() {
    return material;
  }

  /** The surface of each side, or nothing where the material holds all round. */
  public List<Material> sides() {
    return sides;
  }

  public Placement placement() {
    return placement;
  }

  /** The name, or the empty string. */
  public String name() {
    return name;
  }

  /** Where the body was defined, or the empty string. */
  public String origin() {
    return origin;
  }

  /** Everything that decides a result, which leaves out the origin. */
  @Override
  public String toString() {
    return "Body" + List.of(name, shape, material, sides, placement);
  }
}
