package io.echowidth.solver;

import io.echowidth.field.Field;
import io.echowidth.field.Pattern;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.radiation.FarFieldSum;
import io.echowidth.field.radiation.TaperWindow;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.formulation.Induced;
import io.echowidth.formulation.Station;
import io.echowidth.green.Arrival;
import io.echowidth.green.Wave;
import io.echowidth.material.Ambient;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Point;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.problem.UnsolvableException;
import io.echowidth.result.Current;
import io.echowidth.result.Diffraction;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Widths;
import io.echowidth.store.Shelf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One response in the making: the sum of what the TM and the TE system give for an incidence. Its
 * rows lie on a shelf.
 */
final class ResponseBuilder {
  // A multipole sum wants many points at once. The threads have no say, so that the bits repeat.
  private static final int LEAST_TASKS = 32;
  private static final int LEAST_POINTS = 256;
  private static final int MOST_POINTS = 8192;
  private static final int TASKS_PER_PAGE = 8;
  private static final int STATIONS_PER_TASK = 1024;

  // The doubles of one row.
  private static final int PATTERN = 4;
  private static final int CURRENT = 8;

  /** What is found for an incidence. */
  enum Scope {
    /** Its pattern, currents, widths and near fields. */
    WHOLE,
    /** Its backscatter. */
    ECHO,
    /** Its near fields alone. */
    POINTS
  }

  private final Problem problem;
  private final Polarization polarization;
  private final Incident source;
  private final OptionalDouble phi;
  private final Scope scope;
  private final boolean monostatic;
  private final Ambient ambient;
  private final Wave wave;
  private final double theta;
  private final double perOhm;
  private final List<Double> directions;
  private final List<Point> points;
  private final PagedRows patterns;
  private final PagedRows currents;
  private final PagedRows fields;
  private final NearFieldError nearFieldError;
  private final CellResults inCell = new CellResults();
  private Optional<Widths> widths = Optional.empty();
  private Optional<Complex> blockage = Optional.empty();
  private Optional<Complex> admittance = Optional.empty();

  ResponseBuilder(
      SystemPlan any,
      double theta,
      Polarization polarization,
      Incident source,
      Scope scope,
      Shelf shelf) {
    problem = any.context().problem();
    ambient = any.ambient();
    wave = any.wave();
    this.theta = theta;
    perOhm = 1 / (FreeSpace.IMPEDANCE * ambient.impedance());
    this.scope = scope;
    this.polarization = polarization;
    this.source = source;
    phi = source.direction();
    monostatic = scope == Scope.ECHO;
    directions = monostatic ? List.of(phi.orElseThrow()) : problem.observation().bistatic();
    points = monostatic ? List.of() : problem.observation().nearField();
    patterns = new PagedRows(shelf, PATTERN, PagedRows.USUAL_PAGE);
    currents = new PagedRows(shelf, CURRENT, PagedRows.USUAL_PAGE);
    fields =
        new PagedRows(
            shelf, Packing.FIELD, Math.max(PagedRows.USUAL_PAGE, TASKS_PER_PAGE * pointsPerTask()));
    nearFieldError = new NearFieldError(points, shelf);
  }

  /** The incidence, for a warning. */
  String label() {
    return polarization.label()
        + (phi.isPresent()
            ? String.format(Locale.ROOT, " from phi = %.1f", phi.getAsDouble())
            : "");
  }

  boolean hasWidths() {
    return scope == Scope.WHOLE
        && phi.isPresent()
        && problem.tapers().isEmpty()
        && !ambient.isLossy()
        && problem.period().isEmpty();
  }

  Optional<Widths> widths() {
    return widths;
  }

  Optional<Complex> blockageWidth() {
    return blockage;
  }

  Incident source() {
    return source;
  }

  Optional<Diffraction> diffraction() {
    return problem.period().isPresent() ? Optional.of(inCell.diffraction()) : Optional.empty();
  }

  OptionalDouble imbalance() {
    return inCell.imbalance();
  }

  boolean hasNearField() {
    return !points.isEmpty();
  }

  NearFieldError nearFieldError() {
    return nearFieldError;
  }

  /** The norm of the field at each near-field point, in V/m. */
  double[] fieldSizes() {
    List<Field> sums = fields.read((_, page, at) -> Packing.field(page, at));
    double[] sizes = new double[sums.size()];
    Arrays.setAll(sizes, i -> NearFieldError.norm(sums.get(i)));
    return sizes;
  }

  Polarization polarization() {
    return polarization;
  }

  /** Whether all it needs of a system is the untapered backscatter. */
  boolean isEchoOnly() {
    return monostatic && !problem.observation().monostaticCurrents() && problem.tapers().isEmpty();
  }

  PlaneWave planeWave(SystemPlan plan) {
    return plan.waveOf(new PlaneWave(phi.orElseThrow(), 1, 1), polarization);
  }

  void addEcho(Pattern echo) {
    addPatterns(List.of(echo));
  }

  /** One system's part of the incident field. */
  Incident incident(SystemPlan plan) {
    return plan.partOf(source, polarization);
  }

  /** Adds one system; its absorption counts only if this {@link #hasWidths}. */
  void add(
      SystemPlan plan,
      Induced induced,
      double absorption,
      List<Station> stations,
      Workers workers) {
    TaperWindow window = new TaperWindow(problem.tapers());
    FarFieldSum radiators = induced.radiators().tapered(window);
    addPatterns(radiators.patterns(directions, workers));
    if (hasNearField()) {
      addFields(some -> fields(plan, induced, some), workers);
      nearFieldError.choose(induced, fieldSizes(), plan);
    }
    if (scope == Scope.WHOLE || problem.observation().monostaticCurrents()) {
      addCurrents(induced, stations, workers);
    }
    if (hasWidths()) {
      addWidths(radiators, absorption, workers);
    }
    if (scope == Scope.WHOLE) {
      inCell.add(induced);
    }
    admittance = induced.admittance().map(siemens -> siemens.times(1 / ambient.impedance()));
  }

  private void addPatterns(List<Pattern> own) {
    patterns.add(
        own.size(),
        (sums, from, to) -> {
          for (int i = from; i < to; i++) {
            if (!Double.isFinite(own.get(i).power())) {
              throw new UnsolvableException("the far field is not finite: the system is singular");
            }
            Packing.add(sums, PATTERN * (i - from), own.get(i).tm());
            Packing.add(sums, PATTERN * (i - from) + 2, own.get(i).te());
          }
        });
  }

  private int pointsPerTask() {
    return Math.clamp(points.size() / LEAST_TASKS, LEAST_POINTS, MOST_POINTS);
  }

  /** Takes the field of a solution without the objects from the near field. */
  void subtract(Induced bare, Workers workers) {
    addFields(
        some -> bare.fields(some).stream().map(field -> field.times(Complex.ONE.negate())).toList(),
        workers);
  }

  private void addFields(Function<List<Point>, List<Field>> field, Workers workers) {
    int each = pointsPerTask();
    fields.add(
        points.size(),
        (sums, from, to) ->
            workers.forEach(
                Math.ceilDiv(to - from, each),
                () ->
                    task -> {
                      int first = task * each;
                      List<Field> own =
                          field.apply(
                              points.subList(from + first, Math.min(to, from + first + each)));
                      for (int i = 0; i < own.size(); i++) {
                        Packing.add(sums, Packing.FIELD * (first + i), own.get(i));
                      }
                    }));
  }

  private List<Field> fields(SystemPlan plan, Induced induced, List<Point> some) {
    List<Field> fields = new ArrayList<>(induced.fields(some));
    if (problem.observation().scatteredNearField()) {
      List<Field> bare = plan.bareFields(incident(plan), some);
      for (int i = 0; i < some.size(); i++) {
        if (plan.wave().background().clearance(some.get(i)) >= 0) {
          fields.set(i, fields.get(i).plus(bare.get(i).times(Complex.ONE.negate())));
        }
      }
    }
    return fields;
  }

  private void addCurrents(Induced induced, List<Station> stations, Workers workers) {
    currents.add(
        stations.size(),
        (sums, from, to) -> {
          List<SurfaceCurrent> own =
              workers.map(
                  stations.subList(from, to),
                  STATIONS_PER_TASK,
                  some -> some.stream().map(induced::current).toList());
          for (int i = 0; i < own.size(); i++) {
            Packing.add(sums, CURRENT * i, own.get(i).jz());
            Packing.add(sums, CURRENT * i + 2, own.get(i).jt());
            Packing.add(sums, CURRENT * i + 4, own.get(i).mz());
            Packing.add(sums, CURRENT * i + 6, own.get(i).mt());
          }
        });
  }

  private void addWidths(FarFieldSum radiators, double absorption, Workers workers) {
    // The optical theorem, for the wave that leaves the bare background.
    Pattern leaving =
        wave.background()
            .outgoing(
                wave,
                new Arrival(
                    phi.orElseThrow(),
                    Complex.of(polarization.tm()),
                    Complex.of(polarization.te())));
    Pattern forward = radiators.pattern(wave.background().outgoingDirection(phi.orElseThrow()));
    Complex along =
        forward
            .tm()
            .times(leaving.tm().conjugate())
            .plus(forward.te().times(leaving.te().conjugate()));
    blockage = Optional.of(blockage.orElse(Complex.ZERO).plus(along.times(-2 / wave.transverse())));
    Widths before = widths.orElse(new Widths(0, 0, 0));
    widths =
        Optional.of(
            new Widths(
                before.scattering() + radiators.power(wave, workers),
                before.absorption() + absorption,
                before.extinction() - 4 / wave.wavenumber() * along.re()));
  }

  List<FarField> farField() {
    return patterns.read(
        (i, page, at) -> {
          Pattern pattern = new Pattern(Packing.complex(page, at), Packing.complex(page, at + 2));
          OptionalDouble width =
              phi.isPresent()
                  ? OptionalDouble.of(4 * pattern.power() / wave.transverse())
                  : OptionalDouble.empty();
          return new FarField(directions.get(i), pattern.tm(), pattern.te(), width);
        });
  }

  List<Current> currents(List<Station> stations) {
    return currents.read(
        (i, page, at) -> {
          Station station = stations.get(i);
          return new Current(
              station.body(),
              station.distance(),
              station.position(),
              Packing.complex(page, at).times(perOhm),
              Packing.complex(page, at + 2).times(perOhm),
              Packing.complex(page, at + 4),
              Packing.complex(page, at + 6));
        });
  }

  List<NearField> nearField() {
    return fields.read(
        (i, page, at) -> {
          Field field = Packing.field(page, at);
          return new NearField(
              points.get(i),
              field.ex(),
              field.ey(),
              field.ez(),
              field.hx().times(perOhm),
              field.hy().times(perOhm),
              field.hz().times(perOhm));
        });
  }

  /** The response without its rows. */
  Response outline() {
    return response(List.of(), List.of(), List.of());
  }

  Response response(List<Station> stations) {
    return response(farField(), currents(stations), nearField());
  }

  private Response response(List<FarField> far, List<Current> surface, List<NearField> near) {
    return new Response(
        polarization, theta, phi, monostatic, far, surface, near, widths, admittance);
  }
}
