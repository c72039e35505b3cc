package io.echowidth.classic.cell;

import io.echowidth.classic.segment.ClassicFormulation;
import io.echowidth.classic.segment.SegmentFormulation;
import io.echowidth.classic.segment.SegmentMesh;
import io.echowidth.field.source.Incident;
import io.echowidth.formulation.Context;
import io.echowidth.formulation.ErrorTargets;
import io.echowidth.formulation.LinearSystem;
import io.echowidth.formulation.Station;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.problem.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells and segments of one mesh. The segments' unknowns come first, then each grid's. */
final class CellSystem implements ClassicFormulation {
  private final CellMesher mesher;
  private final int level;
  private final Context context;
  private final List<CellGrid> grids = new ArrayList<>();
  private final SegmentMesh segments;
  private final SegmentFormulation sheets;
  private final SheetCoupling coupling;
  private final List<BasisFields> cellSources = new ArrayList<>();
  private final int unknowns;

  private @Nullable List<Equations> cellRows;

  /** The threads of the last fill, which sums over all cells may use too. */
  private volatile int threads = 1;

  CellSystem(CellMesher mesher, int level) {
    this.mesher = mesher;
    this.level = level;
    context = mesher.context();
    List<CellGrid> unnumbered = mesher.grids(level);
    segments = mesher.segments(unnumbered, level);
    sheets = SegmentFormulation.conductors(context, segments, Settings.Testing.GALERKIN);
    coupling = new SheetCoupling(context, segments);
    int next = sheets.unknowns();
    for (CellGrid grid : unnumbered) {
      grids.add(grid.startingAt(next));
      cellSources.addAll(CellSources.of(grids.getLast()));
      next += grid.unknowns();
    }
    unknowns = next;
  }

  Context context() {
    return context;
  }

  double tolerance() {
    return mesher.tolerance();
  }

  List<CellGrid> grids() {
    return grids;
  }

  /** The places among {@link #grids} of those that may hold a point. */
  List<Integer> gridsNear(Point point) {
    return mesher.slabsNear(point);
  }

  SegmentMesh segments() {
    return segments;
  }

  @Override
  public CellSystem halved() {
    return new CellSystem(mesher, 2 * level);
  }

  @Override
  public CellSystem coarsened() {
    Settings settings = context.problem().settings();
    Settings coarse = settings.withSegmentsPerWavelength(settings.segmentsPerWavelength() / 2);
    if (settings.cellsAcross().isPresent()) {
      coarse = coarse.withCellsAcross(Math.ceilDiv(settings.cellsAcross().getAsInt(), 2));
    }
    return new CellSystem(new CellMesher(context.with(coarse)), level);
  }

  @Override
  public SegmentFormulation onSegments() {
    return sheets;
  }

  @Override
  public int cellsAcross() {
    return mesher.cellsAcross();
  }

  @Override
  public String description() {
    int cells = grids.stream().mapToInt(CellGrid::cells).sum();
    return cells + " layer cells" + (segments.size() == 0 ? "" : " with " + sheets.description());
  }

  @Override
  public int unknowns() {
    return unknowns;
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  private synchronized List<Equations> cellRows() {
    if (cellRows == null) {
      List<Equations.Row> rows = new ArrayList<>();
      for (int i = 0; i < grids.size(); i++) {
        CellGrid grid = grids.get(i);
        boolean averaged = mesher.mayResonate(i, grid.rows());
        rows.addAll(CellEquations.of(grid, context, mesher.tolerance(), averaged));
      }
      cellRows = Equations.blocks(context, sheets.unknowns(), rows);
    }
    return cellRows;
  }

  private List<BasisFields> allSources() {
    return Stream.concat(Stream.of(coupling), cellSources.stream()).toList();
  }

  @Override
  public void fill(ComplexMatrix matrix, Workers workers) {
    threads = workers.threads();
    if (sheets.unknowns() > 0) {
      ComplexMatrix block = matrix.block(0, 0, sheets.unknowns(), sheets.unknowns());
      sheets.fill(block, workers.reportingTo(done -> {}));
      if (sheets.isSymmetric()) {
        block.mirrorLower();
      }
    }
    List<Equations> sheetRows = Equations.blocks(context, 0, coupling.rows(this));
    List<Runnable> tasks = new ArrayList<>();
    for (Equations rows : cellRows()) {
      rows.fillTerms(matrix);
      allSources().forEach(sources -> tasks.add(() -> rows.fill(sources, matrix)));
    }
    for (Equations rows : sheetRows) {
      rows.fillTerms(matrix);
      cellSources.forEach(sources -> tasks.add(() -> rows.fill(sources, matrix)));
    }
    workers.forEach(tasks.size(), () -> task -> tasks.get(task).run());
  }

  @Override
  public void test(Incident incident, ComplexMatrix rightHandSides, int column) {
    sheets.test(incident, rightHandSides, column);
    for (Equations rows : cellRows()) {
      rows.test(incident, rightHandSides, column);
    }
  }

  @Override
  public CellCurrents induce(Incident incident, ComplexMatrix solutions, int column) {
    Complex[] solution = new Complex[unknowns];
    Arrays.setAll(solution, i -> new Complex(solutions.re(i, column), solutions.im(i, column)));
    return new CellCurrents(this, incident, solution, sheets.induce(incident, solutions, column));
  }

  /** Takes readings of the total field of a solution. */
  Complex[] read(List<Equations.Reading> readings, Incident incident, Complex[] solution) {
    List<Equations.Row> rows =
        readings.stream().map(reading -> new Equations.Row(List.of(reading), List.of())).toList();
    List<Equations> blocks = Equations.blocks(context, 0, rows);
    Complex[] values = new Complex[rows.size()];
    List<BasisFields> sources = allSources();
    new Workers(threads)
        .forEach(
            blocks.size(), () -> i -> blocks.get(i).readTotal(incident, sources, solution, values));
    return values;
  }

  /** The segments' centres, then the middle of each column of cells. */
  @Override
  public List<Station> stations() {
    List<Station> stations = new ArrayList<>(sheets.stations());
    for (CellGrid grid : grids) {
      for (int column = 0; column < grid.columns(); column++) {
        double s = grid.columnMiddle(column);
        stations.add(new Station(-1, 0, grid.slab().body(), s, grid.slab().middleAt(s).point()));
      }
    }
    stations.sort(Comparator.comparingInt(Station::body));
    return stations;
  }

  @Override
  public List<Point> nodes() {
    List<Point> nodes = new ArrayList<>(sheets.nodes());
    grids.forEach(grid -> nodes.addAll(grid.corners()));
    return nodes;
  }

  @Override
  public List<String> warnings(LinearSystem system, ErrorTargets goal) {
    return CellWarnings.of(mesher, grids, segments, goal.bistatic());
  }

  @Override
  public boolean represents(Context other) {
    LayerScheme.requireSourceOutside(other);
    return true;
  }
}
