package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Component;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Image;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.MatrixBlocks;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GradedRule;
import io.echowidth.quadrature.QuadratureOrder;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that axial line currents, electric and magnetic, would have in the matrix. Together they
 * make any field of a region, since Ez and Hz determine the rest. One thread uses it.
 */
final class ProxySources implements MatrixBlocks.Proxies {
  /** Sources within this Bernstein ellipse of a panel get a graded rule each. */
  private static final double NEAR = 2;

  /** The rule's nepers beyond the accuracy of the blocks, so that its error adds no rank. */
  private static final double SPARE_NEPERS = 3;

  /** The values of G in one batch, which then stays in the first-level cache. */
  private static final int BATCH = 512;

  private final Wave wave;
  private final FunctionSpace space;
  private final List<RegionOperator> operators;
  private final double nepers;
  private final List<Component> kinds = new ArrayList<>();
  private final PanelLoops loops;
  private final Integrand integrand;
  private final GradedRule rule = new GradedRule();

  /** One more than each unknown's column in the block, or zero. */
  private final int[] places;

  private double[] moments = new double[0];

  /** The block in the making, in the layout of a matrix. */
  private double[] entries = new double[0];

  /** Where the sources, or their images, lie. */
  private record Sources(List<Point> points, @Nullable Image image) {}

  ProxySources(
      MediumRegions regions, FunctionSpace space, List<RegionOperator> operators, double accuracy) {
    this.space = space;
    this.operators = operators;
    wave = regions.wave();
    nepers = SPARE_NEPERS - Math.log(accuracy);
    for (Component component : List.of(Component.JZ, Component.MZ)) {
      if (regions.context().fields().has(component)) {
        kinds.add(component);
      }
    }
    loops = wave.kernels().panelLoops();
    integrand = new Integrand(loops);
    places = new int[space.unknowns()];
  }

  @Override
  public int kinds() {
    return kinds.size();
  }

  @Override
  public void fill(int region, List<Point> points, int[] columns, ComplexMatrix block) {
    for (int i = 0; i < columns.length; i++) {
      places[columns[i]] = i + 1;
    }
    entries = PanelPairIntegrals.room(entries, 2 * block.rows() * columns.length);
    Arrays.fill(entries, 0, 2 * block.rows() * columns.length, 0);
    List<Sources> all = new ArrayList<>(List.of(new Sources(points, null)));
    for (Image image : wave.background().images()) {
      all.add(new Sources(points.stream().map(image.map()::apply).toList(), image));
    }
    for (Element element : space.supports(columns)) {
      if (element.regions().contains(region)) {
        all.forEach(sources -> add(operators.get(region), element, sources));
      }
    }
    block.writeAll(entries);
    for (int column : columns) {
      places[column] = 0;
    }
  }

  private void add(RegionOperator operator, Element element, Sources sources) {
    Panel panel = element.panel();
    int terms = element.terms();
    QuadratureOrder order = panel.order(terms, operator.kernel.wavenumber(), nepers);
    int[] far = new int[sources.points.size()];
    int count = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < far.length; i++) {
      double x = sources.points.get(i).x() - panel.centerX();
      double y = sources.points.get(i).y() - panel.centerY();
      double gap = (Math.sqrt(x * x + y * y) - panel.radius()) / panel.topSpeed();
      double clear = QuadratureOrder.ellipse(0, order.depth(Math.max(0, gap)));
      if (clear < NEAR) {
        double foot = panel.nearest(x, y);
        double depth = order.depth(panel.distance(foot, x, y) / panel.topSpeed());
        rule.buildNear(order, foot, depth, nepers);
        if (rule.count() > 0) {
          add(
              operator,
              element,
              new PanelSamples(panel, terms, rule, loops),
              sources,
              new int[] {i});
        }
      } else {
        least = Math.min(least, clear);
        far[count++] = i;
      }
    }
    if (count > 0) {
      int nodes = Kernels.padded(order.points(-1, 1, least, nepers));
      PanelSamples samples = PanelSamples.plain(panel, terms, nodes, loops);
      add(operator, element, samples, sources, Arrays.copyOf(far, count));
    }
  }

  /** A term of the operator between one kind of source and the wanted functions of one basis. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Test(int kind, int kernel, Complex factor, int[] columns, double[] weights) {}

  private void add(
      RegionOperator operator, Element element, PanelSamples samples, Sources sources, int[] some) {
    List<Test> tests = tests(operator, element, samples, sources.image);
    int mask = 0;
    for (Test test : tests) {
      mask |= 1 << test.kernel;
    }
    int each = Math.max(1, BATCH / samples.size) * 2;
    for (int first = 0; first < some.length && mask != 0; first += each) {
      int count = Math.min(each, some.length - first);
      evaluate(operator, samples, sources, Arrays.copyOfRange(some, first, first + count), mask);
      for (Test test : tests) {
        int width = test.columns.length;
        moments = PanelPairIntegrals.room(moments, 2 * count * width);
        integrand.combine(1 << test.kernel);
        loops.dots(
            2 * count, width, samples.size, integrand.kernels, test.weights, moments, 0, width);
        for (int f = 0; f < width; f++) {
          for (int i = 0; i < count; i++) {
            double re = moments[i * width + f];
            double im = moments[(count + i) * width + f];
            int point = test.columns[f] * sources.points.size() + some[first + i];
            int at = 2 * (point * kinds.size() + test.kind);
            entries[at] += test.factor.re() * re - test.factor.im() * im;
            entries[at + 1] += test.factor.re() * im + test.factor.im() * re;
          }
        }
      }
    }
  }

  /** The kernels at a row of nodes for each source. */
  private void evaluate(
      RegionOperator operator, PanelSamples samples, Sources sources, int[] some, int mask) {
    int size = samples.size;
    int length = some.length * size;
    integrand.prepare(length);
    double[] factors = integrand.factors;
    double[] geometry = samples.geometry;
    int normal = integrand.factor(PanelPairIntegrals.TEST_NORMAL);
    for (int i = 0; i < some.length; i++) {
      Point point = sources.points.get(some[i]);
      int x = Integrand.GAP_X * length + i * size;
      int y = Integrand.GAP_Y * length + i * size;
      shift(geometry, PanelSamples.X * size, samples.panel.centerX() - point.x(), factors, x, size);
      shift(geometry, PanelSamples.Y * size, samples.panel.centerY() - point.y(), factors, y, size);
      for (int n = 0; n < size && (mask & PanelPairIntegrals.GRADIENTS) != 0; n++) {
        factors[normal + i * size + n] =
            geometry[PanelSamples.DX * size + n] * factors[y + n]
                - geometry[PanelSamples.DY * size + n] * factors[x + n];
      }
    }
    integrand.evaluate(operator.kernel.green(), mask, 0);
  }

  private static void shift(double[] from, int start, double by, double[] to, int at, int count) {
    for (int i = 0; i < count; i++) {
      to[at + i] = from[start + i] + by;
    }
  }

  private List<Test> tests(
      RegionOperator operator, Element element, PanelSamples samples, @Nullable Image image) {
    List<Test> tests = new ArrayList<>();
    for (PanelBasis basis : element.bases()) {
      int sign = basis.current.rowSign() * basis.current.signIn(operator.region);
      int[] wanted =
          IntStream.range(0, basis.count).filter(f -> places[basis.unknown[f]] > 0).toArray();
      int[] columns = Arrays.stream(wanted).map(f -> places[basis.unknown[f]] - 1).toArray();
      for (int kind = 0; kind < kinds.size() && sign != 0 && wanted.length > 0; kind++) {
        Component source = kinds.get(kind);
        for (FieldOperators.Term term :
            operator.kernel.operator().terms(basis.component(), source)) {
          Complex factor = term.factor().times(image == null ? sign : sign * image.sign(source));
          double[] weights = weights(basis, wanted, term.testDerived(), samples);
          tests.add(new Test(kind, term.kernel(), factor, columns, weights));
        }
      }
    }
    return tests;
  }

  /** A row for each function, or for its derivative, times the rule's weights. */
  private static double[] weights(
      PanelBasis basis, int[] wanted, boolean derived, PanelSamples samples) {
    double[] rows = new double[wanted.length * samples.size];
    for (int i = 0; i < wanted.length; i++) {
      basis.sample(wanted[i], derived, samples, rows, i * samples.size);
    }
    return rows;
  }
}
