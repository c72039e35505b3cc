package io.echowidth.truth;

import io.echowidth.field.Pattern;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Material;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The exact series for a plane wave on concentric circles about the origin: a core, then layers and
 * resistive shells from the inside out. Lengths are in metres and angles in degrees.
 */
public final class CircleSeries {
  private static final Complex MINUS = Complex.of(-1);

  private final double wavenumber;
  private final double sinTheta;
  private final double cosTheta;
  private final List<Step> steps = new ArrayList<>();
  private double radius;
  private int top;
  private final List<Complex[][]> scattered = new ArrayList<>();
  private final List<Tangential> surface = new ArrayList<>();

  private record Medium(Complex epsilon, Complex mu) {
    static final Medium VACUUM = new Medium(Complex.ONE, Complex.ONE);
  }

  /** The (z, t) parts of E and of J = n × η0·H, for two fields side by side. */
  private record Tangential(List<Complex[][]> parts) {
    Tangential(Complex[][] e, Complex[][] j) {
      this(List.of(e, j));
    }

    Complex[][] e() {
      return parts.get(0);
    }

    Complex[][] j() {
      return parts.get(1);
    }

    Tangential plus(Complex scale, Tangential other, Complex otherScale, Complex[][] mix) {
      return new Tangential(
          Small.blend(scale, e(), otherScale, Small.times(other.e(), mix)),
          Small.blend(scale, j(), otherScale, Small.times(other.j(), mix)));
    }
  }

  /** Carries the fields that the inside allows outwards, for orders −top to top. */
  private interface Step {
    void apply(Tangential[] allowed);
  }

  public CircleSeries(double wavelength, double theta) {
    wavenumber = 2 * Math.PI / wavelength;
    sinTheta = Math.sin(Math.toRadians(theta));
    cosTheta = theta == 90 ? 0 : Math.cos(Math.toRadians(theta));
  }

  /** A conductor, an impedance surface or a uniform dielectric. */
  public CircleSeries core(Material material, double coreRadius) {
    radius = coreRadius;
    if (material instanceof Material.Dielectric) {
      Medium medium = mediumOf(material);
      steps.add(
          allowed -> {
            Cylinder[] orders = orders(medium, coreRadius);
            Arrays.setAll(
                allowed,
                i -> mode(medium, coreRadius, i - top, orders[Math.abs(i - top)].slopeJ()));
          });
    } else {
      steps.add(allowed -> Arrays.fill(allowed, onSurface(material)));
    }
    return this;
  }

  /** A uniform dielectric from the last radius to this one. */
  public CircleSeries layer(Material material, double outer) {
    double inner = radius;
    radius = outer;
    Medium medium = mediumOf(material);
    steps.add(
        allowed -> {
          Cylinder[] low = orders(medium, inner);
          Cylinder[] high = orders(medium, outer);
          for (int i = 0; i < allowed.length; i++) {
            int m = i - top;
            Cylinder in = low[Math.abs(m)];
            Cylinder out = high[Math.abs(m)];
            Complex[][] mix =
                reflection(
                    allowed[i],
                    mode(medium, inner, m, in.slopeJ()),
                    mode(medium, inner, m, in.slopeH()));
            Complex carried = in.logJ().minus(out.logJ()).plus(out.logH()).minus(in.logH()).exp();
            allowed[i] =
                mode(medium, outer, m, out.slopeJ())
                    .plus(Complex.ONE, mode(medium, outer, m, out.slopeH()), carried, mix);
          }
        });
    return this;
  }

  /** A resistive sheet at the last radius, in ohms per square. */
  public CircleSeries shell(Complex resistance) {
    Complex admittance = Complex.of(FreeSpace.IMPEDANCE).over(resistance);
    steps.add(
        allowed ->
            Arrays.setAll(
                allowed,
                i ->
                    new Tangential(
                        allowed[i].e(),
                        Small.blend(Complex.ONE, allowed[i].j(), admittance, allowed[i].e()))));
    return this;
  }

  /** The far field for a polarization angle alpha. */
  public Pattern pattern(double alpha, double phiIncident, double phi) {
    solve();
    Complex[] sum = sum(alpha, phi - phiIncident + 180, scattered::get);
    return new Pattern(sum[0], sum[1]);
  }

  /** The currents η0·J and M just outside the last radius, at an angle round it; no slopes. */
  public SurfaceCurrent current(double alpha, double phiIncident, double phi) {
    solve();
    Complex[] j = sum(alpha, phi - phiIncident + 90, i -> surface.get(i).j());
    Complex[] e = sum(alpha, phi - phiIncident + 90, i -> surface.get(i).e());
    return new SurfaceCurrent(
        j[0].times(sinTheta),
        j[1].times(sinTheta),
        e[1].times(-sinTheta),
        e[0].times(sinTheta),
        Complex.ZERO,
        Complex.ZERO);
  }

  /** The scattered Ez and η0·Hz, as tm and te, at a point outside. */
  public Pattern scatteredAt(double alpha, double phiIncident, Point point) {
    solve();
    Cylinder[] orders = orders(Medium.VACUUM, point.distanceTo(Point.ORIGIN));
    double phi = Math.toDegrees(Math.atan2(point.y(), point.x()));
    Complex[] sum =
        sum(
            alpha,
            phi - phiIncident + 90,
            i -> {
              Complex hankel =
                  orders[Math.abs(i - top)].logH().exp().times(sinTheta * parity(i - top));
              return Small.blend(hankel, scattered.get(i), Complex.ZERO, scattered.get(i));
            });
    return new Pattern(sum[0], sum[1]);
  }

  /** The absorption width, by the optical theorem for each order. */
  public double absorption(double alpha) {
    solve();
    Polarization polarization = Polarization.of(alpha);
    double sum = 0;
    for (Complex[][] matrix : scattered) {
      for (int row = 0; row < 2; row++) {
        Complex value =
            matrix[row][0].times(polarization.tm()).plus(matrix[row][1].times(polarization.te()));
        sum -= value.absSquared() + value.re() * (row == 0 ? polarization.tm() : polarization.te());
      }
    }
    return 4 * sum / wavenumber;
  }

  /** The modulus of a determinant that vanishes where one order resonates. */
  public double detuning(int order) {
    Tangential inside = allowed(order);
    Complex slope = orders(Medium.VACUUM, radius)[top].slopeH();
    return Small.determinant(mismatch(inside, mode(Medium.VACUUM, radius, order, slope))).abs();
  }

  /** The same for the cavity that a conducting wall at the last radius would close. */
  public double cavityDetuning(int order) {
    Tangential inside = allowed(order);
    return Small.determinant(inside.e()).over(Small.determinant(total(inside))).abs();
  }

  private Tangential allowed(int order) {
    top = order;
    scattered.clear();
    surface.clear();
    Tangential[] allowed = new Tangential[2 * top + 1];
    steps.forEach(step -> step.apply(allowed));
    return allowed[2 * top];
  }

  /** The relative L2 error of a plane wave's far field, which may be a monostatic one. */
  public double error(Response response) {
    double wrong = 0;
    double whole = 0;
    for (FarField far : response.farField()) {
      Pattern exact =
          pattern(response.polarization().angle(), response.phi().orElseThrow(), far.phi());
      wrong += exact.minus(new Pattern(far.tm(), far.te())).power();
      whole += exact.power();
    }
    return Math.sqrt(wrong / whole);
  }

  /** The relative L2 difference from another series, in the directions of a response. */
  public double distanceTo(CircleSeries other, Response response) {
    double wrong = 0;
    double whole = 0;
    for (FarField far : response.farField()) {
      double alpha = response.polarization().angle();
      Pattern own = pattern(alpha, response.phi().orElseThrow(), far.phi());
      wrong += own.minus(other.pattern(alpha, response.phi().orElseThrow(), far.phi())).power();
      whole += own.power();
    }
    return Math.sqrt(wrong / whole);
  }

  private Complex[] sum(double alpha, double degrees, IntFunction<Complex[][]> term) {
    Polarization polarization = Polarization.of(alpha);
    Complex[] sum = {Complex.ZERO, Complex.ZERO};
    for (int i = 0; i <= 2 * top; i++) {
      Complex[][] matrix = term.apply(i);
      Complex turn = Complex.cis(Math.toRadians((i - top) * degrees % 360));
      for (int row = 0; row < 2; row++) {
        Complex value =
            matrix[row][0].times(polarization.tm()).plus(matrix[row][1].times(polarization.te()));
        sum[row] = sum[row].plus(value.times(turn));
      }
    }
    return sum;
  }

  private void solve() {
    if (!scattered.isEmpty()) {
      return;
    }
    double size = wavenumber * sinTheta * radius;
    top = (int) (size + 16 * Math.cbrt(size)) + 12;
    Tangential[] allowed = new Tangential[2 * top + 1];
    steps.forEach(step -> step.apply(allowed));
    Cylinder[] orders = orders(Medium.VACUUM, radius);
    for (int m = -top; m <= top; m++) {
      Cylinder order = orders[Math.abs(m)];
      Tangential standing = mode(Medium.VACUUM, radius, m, order.slopeJ());
      Tangential outgoing = mode(Medium.VACUUM, radius, m, order.slopeH());
      Complex[][] mix = reflection(allowed[m + top], standing, outgoing);
      scattered.add(Small.blend(order.logJ().minus(order.logH()).exp(), mix, Complex.ZERO, mix));
      Complex bessel = order.logJ().exp().times(parity(m));
      surface.add(standing.plus(bessel, outgoing, bessel, mix));
    }
  }

  /** The outgoing amplitudes that bring each standing field into the allowed plane. */
  private static Complex[][] reflection(
      Tangential allowed, Tangential standing, Tangential outgoing) {
    Complex[][] mix =
        Small.times(Small.inverse(mismatch(allowed, outgoing)), mismatch(allowed, standing));
    return Small.blend(MINUS, mix, Complex.ZERO, mix);
  }

  // E + J is invertible on any passive body, so E = (E·(E + J)⁻¹)·(E + J) describes the plane.
  private static Complex[][] mismatch(Tangential allowed, Tangential fields) {
    Complex[][] share = Small.times(allowed.e(), Small.inverse(total(allowed)));
    return Small.blend(Complex.ONE, fields.e(), MINUS, Small.times(share, total(fields)));
  }

  private static Complex[][] total(Tangential fields) {
    return Small.blend(Complex.ONE, fields.e(), Complex.ONE, fields.j());
  }

  /**
   * The fields with Ez = 1 and with η0·Hz = 1 at a radius, for a radial function of given slope.
   */
  private Tangential mode(Medium medium, double at, int m, Complex slope) {
    Complex across = across(medium);
    Complex twist = Complex.of(-m * wavenumber * cosTheta / at).over(across.times(across));
    Complex radial = new Complex(0, wavenumber).times(slope).over(across);
    return new Tangential(
        new Complex[][] {{Complex.ONE, Complex.ZERO}, {twist, radial.times(medium.mu())}},
        new Complex[][] {{radial.times(medium.epsilon()).negate(), twist}, {Complex.ZERO, MINUS}});
  }

  private Cylinder[] orders(Medium medium, double at) {
    return Cylinder.upTo(top, across(medium).times(at));
  }

  private Complex across(Medium medium) {
    return decaying(medium.epsilon().times(medium.mu()).minus(Complex.of(cosTheta * cosTheta)))
        .times(wavenumber);
  }

  private static Complex decaying(Complex square) {
    Complex root = square.sqrt();
    return root.im() > 0 ? root.negate() : root;
  }

  private Medium mediumOf(Material material) {
    Material.Dielectric given = (Material.Dielectric) material;
    Complex epsilon = given.epsilon().from();
    double omega = wavenumber * FreeSpace.SPEED;
    double permittivity = 1 / (FreeSpace.IMPEDANCE * FreeSpace.SPEED);
    double loss =
        epsilon.re() * given.lossTangent() + given.conductivity() / (omega * permittivity);
    return new Medium(new Complex(epsilon.re(), epsilon.im() - loss), given.mu().from());
  }

  /** Two fields that an opaque surface allows, straight from the manual's definitions. */
  private Tangential onSurface(Material material) {
    Complex open = Complex.of(Double.POSITIVE_INFINITY);
    return switch (material) {
      case Material.Impedance eta ->
          new Tangential(
              new Complex[][] {{eta.zz(), eta.zt()}, {eta.tz(), eta.tt()}},
              new Complex[][] {{Complex.ONE, Complex.ZERO}, {Complex.ZERO, Complex.ONE}});
      case Material.PrincipalImpedance eta -> principal(eta.along(), eta.across(), eta.angle());
      case Material.Corrugated grooves -> {
        // A shorted line, whose impedance is tanh(j·k·n·depth)/n.
        Complex index = grooves.epsilon().sqrt();
        Complex growth = index.times(new Complex(0, 2 * wavenumber * grooves.depth())).exp();
        Complex tanh = growth.minus(Complex.ONE).over(growth.plus(Complex.ONE));
        yield principal(Complex.ZERO, tanh.over(index), grooves.angle());
      }
      default ->
          material.equals(Material.PEC)
              ? principal(Complex.ZERO, Complex.ZERO, 0)
              : principal(open, open, 0);
    };
  }

  /** In each principal direction (E, J) is (η, 1), or (1, 0) for an infinite η. */
  private static Tangential principal(Complex along, Complex across, double degrees) {
    Complex turn = Complex.cis(Math.toRadians(degrees));
    double[][] directions = {{turn.im(), turn.re()}, {turn.re(), -turn.im()}};
    Complex[] impedances = {along, across};
    Complex[][] e = new Complex[2][2];
    Complex[][] j = new Complex[2][2];
    for (int field = 0; field < 2; field++) {
      boolean finite = impedances[field].isFinite();
      for (int part = 0; part < 2; part++) {
        e[part][field] = (finite ? impedances[field] : Complex.ONE).times(directions[field][part]);
        j[part][field] = Complex.of(finite ? directions[field][part] : 0);
      }
    }
    return new Tangential(e, j);
  }

  private static int parity(int m) {
    return m < 0 && m % 2 != 0 ? -1 : 1;
  }

  /** The Hankel function of the second kind. */
  public static Complex hankel(int order, double x) {
    return Cylinder.upTo(order, Complex.of(x))[order].logH().exp();
  }
}
