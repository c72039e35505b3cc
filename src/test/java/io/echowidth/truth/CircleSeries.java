package io.echowidth.truth;

import io.echowidth.field.Pattern;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.mesh.Medium;
import io.echowidth.mesh.SurfaceLaw;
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
      Medium medium = Medium.of(material, frequency(), 0);
      steps.add(
          allowed -> {
            Cylinder[] orders = orders(medium, coreRadius);
            Arrays.setAll(
                allowed,
                i -> mode(medium, coreRadius, i - top, orders[Math.abs(i - top)].slopeJ()));
          });
    } else {
      SurfaceLaw law = SurfaceLaw.of(material, frequency());
      Complex[][] a = {{law.zz(), law.zt()}, {law.tz(), law.tt()}};
      Complex[][] one = {{Complex.ONE, Complex.ZERO}, {Complex.ZERO, Complex.ONE}};
      steps.add(
          allowed ->
              Arrays.fill(allowed, new Tangential(Small.blend(Complex.ONE, one, MINUS, a), a)));
    }
    return this;
  }

  /** A uniform dielectric from the last radius to this one. */
  public CircleSeries layer(Material material, double outer) {
    double inner = radius;
    radius = outer;
    Medium medium = Medium.of(material, frequency(), 0);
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
    top = (int) (size + 12 * Math.cbrt(size)) + 8;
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
    // E + J is invertible on any passive body, so E = (E·(E + J)⁻¹)·(E + J) describes the plane.
    Complex[][] share = Small.times(allowed.e(), Small.inverse(total(allowed)));
    Complex[][] ofOutgoing =
        Small.blend(Complex.ONE, outgoing.e(), MINUS, Small.times(share, total(outgoing)));
    Complex[][] ofStanding =
        Small.blend(MINUS, standing.e(), Complex.ONE, Small.times(share, total(standing)));
    return Small.times(Small.inverse(ofOutgoing), ofStanding);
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
    return medium.transverseWavenumber(wavenumber, wavenumber * cosTheta);
  }

  private double frequency() {
    return wavenumber * FreeSpace.SPEED / (2 * Math.PI);
  }

  private static int parity(int m) {
    return m < 0 && m % 2 != 0 ? -1 : 1;
  }
}
