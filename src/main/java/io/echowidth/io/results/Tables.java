package io.echowidth.io.results;

import io.echowidth.material.Ambient;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import io.echowidth.result.Current;
import io.echowidth.result.Diffraction;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Order;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.store.StoredAnalysis;
import io.echowidth.store.TotalPatterns;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The columns and rows of the tables. */
final class Tables {
  private static final String INCIDENCE = "frequency_hz,polarization,theta_inc_deg,phi_inc_deg";

  /** Columns of text, even where their cells look like numbers or there are none. */
  static final Set<String> LABELS = Set.of("polarization", "object", "side");

  private final CsvRows far;
  private final CsvRows currents;
  private final CsvRows near;
  private final CsvRows spatial;
  private final CsvRows orders;
  private final Problem problem;
  private final Optional<TotalPatterns> own;

  /** How many sources are told apart by number, or 0. */
  private final int numbered;

  private final Workers workers;
  private final OptionalDouble length;
  private final List<String> objects = new ArrayList<>();

  Tables(
      Problem problem, TotalPatterns totals, Function<Part, OutputStream> parts, Workers workers) {
    this.workers = workers;
    far = new CsvRows(parts.apply(Part.FAR_FIELD));
    currents = new CsvRows(parts.apply(Part.CURRENTS));
    near = new CsvRows(parts.apply(Part.NEAR_FIELD));
    spatial = new CsvRows(parts.apply(Part.PATTERN_3D));
    orders = new CsvRows(parts.apply(Part.ORDERS));
    this.problem = problem;
    own = TotalPatterns.existFor(problem) ? Optional.of(totals) : Optional.empty();
    numbered = problem.source() instanceof Source.LineSources lines ? lines.positions().size() : 0;
    length = problem.observation().length();
    for (int body = 0; body < problem.bodies().size(); body++) {
      objects.add(CsvRows.cell(problem.label(body)));
    }
  }

  void writeHeadings() throws IOException {
    String incidence = INCIDENCE + (numbered > 0 ? ",source" : "");
    far.start(incidence).add("phi_deg,f_tm_re,f_tm_im,f_te_re,f_te_im");
    far.add("echo_width_m,echo_width_db_lambda");
    if (length.isPresent()) {
      far.add("rcs_dbsm");
    }
    if (own.isPresent()) {
      far.add("total_tm_re,total_tm_im,total_te_re,total_te_im");
    }
    far.end();
    spatial
        .start("frequency_hz,theta_deg,phi_deg")
        .add("e_theta_re,e_theta_im,e_phi_re,e_phi_im")
        .end();
    orders
        .start(incidence)
        .add("side,order,phi_deg,a_tm_re,a_tm_im,a_te_re,a_te_im,efficiency")
        .end();
    currents.start(incidence).add("object,s_m,x_m,y_m,jz_re,jz_im,jt_re,jt_im");
    currents.add("mz_re,mz_im,mt_re,mt_im").end();
    near.start(incidence).add("x_m,y_m,ez_re,ez_im,hz_re,hz_im");
    near.add("ex_re,ex_im,ey_re,ey_im,hx_re,hx_im,hy_re,hy_im").end();
    flush();
  }

  void write(StoredAnalysis results) throws IOException {
    Solution solution = results.outline().solution();
    spatial.addAll(
        Double.toString(solution.frequency()),
        results.outline().pattern3d(),
        (row, field) ->
            row.add(field.theta()).add(field.phi()).add(field.eTheta()).add(field.ePhi()),
        workers);
    for (int i = 0; i < solution.responses().size(); i++) {
      Response response = solution.responses().get(i);
      StringBuilder cells = new StringBuilder().append(solution.frequency());
      cells.append(',').append(response.polarization().label());
      cells.append(',').append(response.theta()).append(',');
      if (response.phi().isPresent()) {
        cells.append(response.phi().getAsDouble() + 0.0);
      }
      if (numbered > 0) {
        cells.append(',').append(i % numbered + 1);
      }
      String incidence = cells.toString();
      writeFar(incidence, solution.frequency(), i, results.farField(i));
      orders.addAll(
          incidence,
          results.outline().diffraction(i).map(Diffraction::orders).orElse(List.of()),
          Tables::addOrder,
          workers);
      currents.addAll(incidence, results.currents(i), this::addCurrent, workers);
      near.addAll(incidence, results.nearField(i), Tables::addNear, workers);
    }
    flush();
  }

  private void writeFar(String incidence, double frequency, int response, List<FarField> fields)
      throws IOException {
    double wavelength = FreeSpace.SPEED / frequency;
    double index = Ambient.of(problem, frequency).index();
    List<FarField> totals =
        own.map(each -> each.total(frequency, response, fields)).orElse(List.of());
    far.addAll(
        incidence,
        IntStream.range(0, fields.size()).boxed().toList(),
        (row, i) -> {
          addFar(row, fields.get(i), wavelength, index);
          if (!totals.isEmpty()) {
            row.add(totals.get(i).tm()).add(totals.get(i).te());
          }
        },
        workers);
  }

  private void addFar(CsvRows row, FarField field, double wavelength, double index) {
    row.add(field.phi()).add(field.tm()).add(field.te());
    if (field.echoWidth().isEmpty()) {
      row.add(",");
      return;
    }
    double width = field.echoWidth().getAsDouble();
    row.add(width).add(10 * Math.log10(width / wavelength));
    if (length.isPresent()) {
      row.add(
          10 * Math.log10(2 * index * width / wavelength) + 20 * Math.log10(length.getAsDouble()));
    }
  }

  private static void addOrder(CsvRows row, Order order) {
    row.add(order.transmitted() ? "transmitted" : "reflected")
        .add(Integer.toString(order.number()));
    row.add(order.phi()).add(order.tm()).add(order.te()).add(order.efficiency());
  }

  private void addCurrent(CsvRows row, Current current) {
    row.add(objects.get(current.body())).add(current.distance());
    row.add(current.position().x()).add(current.position().y());
    row.add(current.jz()).add(current.jt()).add(current.mz()).add(current.mt());
  }

  private static void addNear(CsvRows row, NearField field) {
    row.add(field.position().x()).add(field.position().y());
    row.add(field.ez()).add(field.hz());
    row.add(field.ex()).add(field.ey()).add(field.hx()).add(field.hy());
  }

  private void flush() throws IOException {
    far.flush();
    currents.flush();
    near.flush();
    spatial.flush();
    orders.flush();
  }
}
