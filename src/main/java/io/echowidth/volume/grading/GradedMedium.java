package io.echowidth.volume.grading;

import io.echowidth.geometry.formula.Interval;
import io.echowidth.geometry.formula.PlaneExpression;
import io.echowidth.geometry.spatial.Affine;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.material.Medium;
import io.echowidth.problem.Body;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Graded;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Point;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Profile;
import io.echowidth.problem.Shape;
import io.echowidth.problem.Variation;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The medium of one graded body at one frequency. Points are in metres. Thread-safe. */
public final class GradedMedium {
  /** The real and the imaginary part of ε, and then of μ. */
  public static final int PARTS = 4;

  /** A part this much smaller than the whole is rounding, and no gain. */
  private static final double ROUNDING = 1e-9;

  /** Of the body's size: how far from a point on its outline an expression is tried instead. */
  private static final double ASIDE = 1e-7;

  private static final int DIRECTIONS = 16;

  /** What stands for an ε or μ of zero in estimates, which divide by it. */
  private static final double LEAST = 1e-9;

  private final Problem problem;
  private final int body;
  private final double frequency;
  private final double size;
  private final Graded graded;
  private final Affine toOwn;
  private final Shape shape;
  private final @Nullable PlaneExpression[] formulas = new PlaneExpression[PARTS];

  /**
   * For a body whose substance is {@link Graded#of graded}, and that is about so many metres
   * across.
   */
  public GradedMedium(Problem problem, int body, double frequency, double size) {
    this.problem = problem;
    this.body = body;
    this.frequency = frequency;
    this.size = size;
    Body own = problem.bodies().get(body);
    graded = Graded.of(own.substance()).orElseThrow();
    toOwn = Affine.of(own.placement()).inverse();
    shape = own.shape();
    compile(graded.epsilon(), 0);
    compile(graded.mu(), 2);
  }

  private void compile(Variation variation, int first) {
    if (variation instanceof Variation.Formula formula) {
      formulas[first] = new PlaneExpression(name(first) + ".real", formula.real());
      formulas[first + 1] = new PlaneExpression(name(first) + ".imag", formula.imag());
    }
  }

  private static String name(int part) {
    return part < 2 ? "epsilon" : "mu";
  }

  /** What results call its body. */
  public String label() {
    return problem.label(body);
  }

  /**
   * At a point inside the body.
   *
   * @throws InvalidProblemException if it is not finite there, or has a gain that is not allowed
   */
  public Medium at(Point point) {
    Medium medium = unchecked(point);
    require(0, medium.epsilon(), point);
    require(2, medium.mu(), point);
    return medium;
  }

  /** At a point that may lie on the outline, where an expression may just fail; never zero. */
  public Medium near(Point point) {
    Medium medium = unchecked(point);
    for (int i = 0; i < DIRECTIONS && !isFinite(medium); i++) {
      Point unit = Affine.unit(360.0 * i / DIRECTIONS);
      medium =
          unchecked(
              new Point(point.x() + ASIDE * size * unit.x(), point.y() + ASIDE * size * unit.y()));
    }
    return isFinite(medium)
        ? new Medium(nonZero(medium.epsilon()), nonZero(medium.mu()))
        : at(point);
  }

  private static Complex nonZero(Complex value) {
    return value.abs() < LEAST ? Complex.of(LEAST) : value;
  }

  private static boolean isFinite(Medium medium) {
    return medium.epsilon().isFinite() && medium.mu().isFinite();
  }

  /** The same as {@link #at}, but it may be anything. */
  public Medium unchecked(Point point) {
    Point own = toOwn.apply(point);
    return new Medium(value(graded.epsilon(), 0, own), value(graded.mu(), 2, own))
        .withLoss(graded.conductivity(), graded.lossTangent(), frequency);
  }

  private Complex value(Variation variation, int first, Point own) {
    if (variation instanceof Profile profile) {
      return profile.isUniform() ? profile.from() : profile.at(fraction(own));
    }
    return new Complex(
        formula(first).at(own.x(), own.y()), formula(first + 1).at(own.x(), own.y()));
  }

  private PlaneExpression formula(int part) {
    return Objects.requireNonNull(formulas[part]);
  }

  /** How far along a layer a point lies. Beyond an end it counts as at the nearer one. */
  private double fraction(Point own) {
    if (shape instanceof Shape.ArcLayer layer) {
      Shape.Arc arc = layer.centerLine();
      double angle =
          Math.toDegrees(Math.atan2(own.y() - arc.center().y(), own.x() - arc.center().x()));
      return 0.5
          + Math.IEEEremainder(angle - (arc.from() + arc.to()) / 2, 360) / (arc.to() - arc.from());
    }
    Shape.StraightLayer layer = (Shape.StraightLayer) shape;
    double x = layer.end().x() - layer.start().x();
    double y = layer.end().y() - layer.start().y();
    return ((own.x() - layer.start().x()) * x + (own.y() - layer.start().y()) * y)
        / (x * x + y * y);
  }

  /** Whether one of its {@link #PARTS} is given by an expression. */
  public boolean hasFormula(int part) {
    return formulas[part] != null;
  }

  /** The value of such an expression. */
  public double part(int part, Point point) {
    Point own = toOwn.apply(point);
    return formula(part).at(own.x(), own.y());
  }

  /** Bounds on it between some points. */
  public Interval range(int part, List<Point> points) {
    return formula(part)
        .over(
            points.stream()
                .map(point -> Bounds.around(toOwn.apply(point), 0))
                .reduce(Bounds::union)
                .orElseThrow());
  }

  private void require(int part, Complex value, Point point) {
    if (!value.isFinite()) {
      throw notFinite(part, point);
    }
    if (value.im() > 0
        && value.im() > ROUNDING * value.abs()
        && !graded.allowGain()
        && hasFormula(part)) {
      throw fault(
          part,
          "has gain",
          point,
          ": under the sign convention exp(+jwt), loss is a negative imag. If gain is meant, say allow_gain: true");
    }
  }

  public InvalidProblemException notFinite(int part, Point point) {
    return fault(
        part,
        "is not finite",
        point,
        "; change the expression, or the shape so that it leaves that point out");
  }

  /** For an ε or μ of zero, by which the equations divide. */
  public InvalidProblemException vanishes(Point point) {
    return problem.invalid(
        body,
        "epsilon, mu or their product less cos(theta) squared is exactly zero at "
            + place(point)
            + "; add a little loss");
  }

  private InvalidProblemException fault(int part, String what, Point point, String remedy) {
    return problem.invalid(body, name(part) + " " + what + " at " + place(point) + remedy);
  }

  /** A point in the coordinates of the expressions. */
  public String place(Point point) {
    Point own = toOwn.apply(point);
    return String.format(
        Locale.ROOT, "x = %.4g, y = %.4g", snapped(own.x(), own.y()), snapped(own.y(), own.x()));
  }

  private static double snapped(double coordinate, double other) {
    return Math.abs(coordinate) < ROUNDING * Math.abs(other) ? 0 : coordinate;
  }
}
