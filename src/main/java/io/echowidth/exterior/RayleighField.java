package io.echowidth.exterior;

import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.geometry.Cell;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.green.Arrival;
import io.echowidth.green.BareWave;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.result.Order;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One solution above and below a periodic cell. Above, the series is added to the bare field. */
final class RayleighField implements ExteriorField {
  /** A term that has faded by this many nepers is left out of a field. */
  private static final double FADED = 40;

  private final Surround surround;
  private final List<Lid> lids;
  private final List<BareWave> bare;
  private final ComplexVector currents;
  private final double sine;

  /** The bare field on the top lid, at x = 0. */
  private final Field arriving;

  /** For each lid, the g of each term. */
  private final IdentityHashMap<Lid, List<Pattern>> drives = new IdentityHashMap<>();

  /** The sine is that of the angle of incidence. */
  RayleighField(
      Surround surround, List<Lid> lids, ComplexVector currents, List<Arrival> waves, double sine) {
    this.surround = surround;
    this.lids = lids;
    this.sine = sine;
    this.currents = currents;
    bare = waves.stream().map(wave -> new BareWave(surround.stack, surround.wave, wave)).toList();
    arriving =
        bare.stream()
            .map(wave -> wave.at(surround.cell.box().maxY()))
            .reduce(Field.ZERO, Field::plus);
    lids.forEach(
        lid ->
            drives.put(
                lid,
                IntStream.range(0, lid.terms.size())
                    .mapToObj(m -> lid.drive(m, currents))
                    .toList()));
  }

  private static boolean isIncident(Lid lid, int term) {
    return lid.side == Cell.Side.TOP && term == lid.specular();
  }

  private Pattern ofCurrents(Lid lid, int term) {
    return Objects.requireNonNull(drives.get(lid)).get(term);
  }

  /** What drives the waves that leave: the currents' g, with the bare field's a + Y·u. */
  private Pattern drive(Lid lid, int term) {
    return isIncident(lid, term)
        ? ofCurrents(lid, term).plus(lid.terms.get(term).loaded(arriving))
        : ofCurrents(lid, term);
  }

  /** One term of Ez and Hz on a lid. */
  Pattern value(Lid lid, int term) {
    Pattern known =
        isIncident(lid, term) ? new Pattern(arriving.ez(), arriving.hz()) : Pattern.ZERO;
    return known.minus(lid.terms.get(term).response.times(drive(lid, term)));
  }

  /** What enters through one side leaves through the other. */
  @Override
  public double inflow() {
    double power = 0;
    for (Lid lid : lids) {
      for (int m = 0; m < lid.terms.size(); m++) {
        Pattern value = value(lid, m);
        Pattern drive = ofCurrents(lid, m);
        power +=
            value
                    .tm()
                    .conjugate()
                    .times(drive.tm())
                    .plus(value.te().conjugate().times(drive.te()))
                    .re()
                + lid.load.tm().re() * value.tm().absSquared()
                + lid.load.te().re() * value.te().absSquared();
      }
    }
    return power * surround.cell.width();
  }

  /** It has orders in place of a far field. */
  @Override
  public PointCurrents radiators(int room) {
    return new PointCurrents(surround.wave, room, false);
  }

  @Override
  public List<Order> orders() {
    List<Order> orders = new ArrayList<>();
    for (Lid lid : lids) {
      for (int m = 0; m < lid.terms.size(); m++) {
        RayleighTerm term = lid.terms.get(m);
        if (term.outlet().isPresent()) {
          Pattern known =
              isIncident(lid, m)
                  ? bare.stream().map(BareWave::reflected).reduce(Pattern.ZERO, Pattern::plus)
                  : Pattern.ZERO;
          orders.add(term.order(known.minus(term.order().times(drive(lid, m))), sine));
        }
      }
    }
    return orders;
  }

  @Override
  public Field at(Point point) {
    Bounds box = surround.cell.box();
    boolean above = point.y() > (box.minY() + box.maxY()) / 2;
    if (!above && lids.size() == 1) {
      return Field.ZERO;
    }
    Lid lid = above ? lids.getFirst() : lids.getLast();
    Field sum =
        above
            ? bare.stream().map(wave -> wave.at(point)).reduce(Field.ZERO, Field::plus)
            : Field.ZERO;
    double distance = above ? point.y() - box.maxY() : box.minY() - point.y();
    double densest =
        surround.stack.media().stream()
            .mapToDouble(medium -> surround.wave.transverse(medium).abs())
            .max()
            .orElseThrow();
    for (int m = 0; m < lid.terms.size(); m++) {
      RayleighTerm term = lid.terms.get(m);
      if ((Math.abs(term.kx) - densest) * distance < FADED) {
        sum = sum.plus(term.at(point.y(), drive(lid, m)).times(Complex.cis(-term.kx * point.x())));
      }
    }
    return sum;
  }

  /** Near a Wood anomaly results go as the root of the distance from it. */
  @Override
  public Rounding roundingWith(ExteriorField adjoint) {
    double error = 0;
    for (Lid lid : lids) {
      for (int m = 0; m < lid.terms.size(); m++) {
        double worst = 0;
        for (RayleighTerm other : lid.terms.get(m).rounded()) {
          Pattern change =
              other
                  .response
                  .times(drive(lid, m))
                  .minus(lid.terms.get(m).response.times(drive(lid, m)));
          worst = Math.max(worst, lid.tested(m, change, ((RayleighField) adjoint).currents).abs());
        }
        error += worst;
      }
    }
    return new Rounding(
        error,
        "an order all but grazes (a Wood anomaly), where amplitudes change as the root of the rounding of the input; ask for"
            + " less accuracy, or move the frequency slightly");
  }
}
