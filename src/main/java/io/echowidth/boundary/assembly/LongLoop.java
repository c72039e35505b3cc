package io.echowidth.boundary.assembly;

import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.FunctionSpace;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.Field;
import io.echowidth.field.radiation.BulkFields;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.field.radiation.PointFields;
import io.echowidth.geometry.spatial.Bounds;
import io.echowidth.geometry.spatial.SpatialIndex;
import io.echowidth.green.Wave;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The entries of a loop of many panels with the unknowns in and round its body. Each takes an
 * integral along the whole loop, so all are found at once: by the multipole method between nodes,
 * and then exactly for the pairs of panels that lie close.
 */
final class LongLoop {
  /** Panels are close within this many times the larger of their radii. */
  private static final double CLOSE = 2;

  /** Others lie outside each other's ellipse of this ρ. */
  private static final double CLEAR = 4;

  private static final double NEPERS = 28;

  /** The entries in its column and in its row, which only a coupling surface makes differ. */
  private record Entry(Complex down, Complex across) {}

  private final MediumRegions regions;
  private final FunctionSpace space;
  private final int loop;
  private final List<Element> own;
  private final Map<Integer, Entry> entries = new HashMap<>();

  /** The index is over all the elements. */
  LongLoop(
      MediumRegions regions,
      FunctionSpace space,
      List<RegionOperator> operators,
      SpatialIndex index,
      int loop) {
    this.regions = regions;
    this.space = space;
    this.loop = loop;
    own = space.supports(new int[] {loop});
    Bounds body =
        own.stream().map(element -> element.panel().bounds()).reduce(Bounds::union).orElseThrow();
    List<Element> round =
        index.meeting(body.grown(body.diagonal())).stream()
            .sorted()
            .map(space.elements()::get)
            .toList();
    ComplexVector column = new ComplexVector(space.unknowns());
    for (int region :
        own.stream().flatMap(element -> element.regions().stream()).distinct().toList()) {
      addRegion(operators.get(region), within(own, region), within(round, region), column);
    }
    BitSet covered = new BitSet();
    round.forEach(element -> covered.set(element.number()));
    round.stream()
        .flatMapToInt(Element::unknowns)
        .filter(
            unknown ->
                !entries.containsKey(unknown)
                    && space.supports(new int[] {unknown}).stream()
                        .allMatch(each -> covered.get(each.number())))
        .forEach(
            unknown -> entries.put(unknown, new Entry(column.get(unknown), column.get(unknown))));
    own.forEach(element -> SurfaceTerms.add(regions, element, this::addLocal));
  }

  private static List<Element> within(List<Element> elements, int region) {
    return elements.stream().filter(element -> element.regions().contains(region)).toList();
  }

  /** Empty for an unknown that lies further off. */
  Optional<Complex> entry(int unknown, boolean inItsRow) {
    return Optional.ofNullable(entries.get(unknown))
        .map(entry -> inItsRow ? entry.across : entry.down);
  }

  private void addLocal(int row, int column, double re, double im) {
    Complex value = new Complex(re, im);
    if (column == loop) {
      entries.computeIfPresent(row, (_, old) -> new Entry(old.down.plus(value), old.across));
    }
    if (row == loop) {
      entries.computeIfPresent(column, (_, old) -> new Entry(old.down, old.across.plus(value)));
    }
  }

  private void addRegion(
      RegionOperator operator, List<Element> sources, List<Element> tests, ComplexVector column) {
    Wave wave = regions.wave();
    Medium medium = operator.kernel.medium();
    ComplexVector unit = new ComplexVector(space.unknowns());
    unit.re[loop] = 1;
    IncidentFieldTester everywhere = tester(tests, operator.region);
    List<Field> summed =
        wave.background()
            .fields(
                new BulkFields(currents(sources, operator.region, unit), medium, NEPERS)::at,
                everywhere.nodes());
    SpatialIndex near = new SpatialIndex(sources.stream().map(LongLoop::reach).toList());
    PointFields direct = new PointFields(wave, medium);
    Exact exact = new Exact(column);
    PairAssembler pairs = new PairAssembler(wave, exact);
    int passed = 0;
    for (Element test : tests) {
      List<Element> close = near.meeting(reach(test)).stream().sorted().map(sources::get).toList();
      PointCurrents inexact = currents(close, operator.region, unit);
      IncidentFieldTester tester = tester(List.of(test), operator.region);
      List<Point> nodes = tester.nodes();
      List<Field> all = summed.subList(passed, passed + nodes.size());
      passed += nodes.size();
      // An entry is minus the tested field.
      tester.test(
          (_, _, count, field) -> {
            for (int i = 0; i < count; i++) {
              field.add(
                  i, wave.background().field(at -> direct.beyond(inexact, at, 0), nodes.get(i)));
              field.add(i, all.get(i).times(Complex.ONE.negate()));
            }
          },
          column);
      close.forEach(
          source -> pairs.add(operator, operator.placeOf(test), operator.placeOf(source)));
    }
  }

  private static Bounds reach(Element element) {
    return element.panel().bounds().grown(CLOSE * element.panel().radius());
  }

  private IncidentFieldTester tester(List<Element> elements, int region) {
    return new IncidentFieldTester(regions, elements, region, List.of(), CLEAR);
  }

  /** With their charges, which are exactly zero, so that none are inferred from the currents. */
  private PointCurrents currents(List<Element> elements, int region, ComplexVector unit) {
    IncidentFieldTester nodes = tester(elements, region);
    PointCurrents currents = new PointCurrents(regions.wave(), nodes.nodes().size(), true);
    nodes.addCurrents(unit, currents);
    return currents;
  }

  /** Adds the entries of pairs whose source is the loop. */
  private final class Exact implements EntrySink {
    private final ComplexVector column;

    Exact(ComplexVector column) {
      this.column = column;
    }

    @Override
    public void add(PanelBasis test, int source, double[] re, double[] im, boolean same) {
      for (int f = 0; f < test.count; f++) {
        column.add(test.unknown[f], new Complex(re[f], im[f]));
      }
    }

    @Override
    public boolean wants(int unknown) {
      return unknown == loop;
    }
  }
}
