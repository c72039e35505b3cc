package io.echowidth.boundary.assembly;

import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Piece;
import io.echowidth.boundary.space.Element;
import io.echowidth.boundary.space.PanelBasis;
import io.echowidth.boundary.topology.PointContact;
import io.echowidth.field.Component;
import io.echowidth.geometry.Edge;
import io.echowidth.geometry.Vertex;
import io.echowidth.geometry.panel.PanelSamples;
import io.echowidth.green.Image;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.special.Green;
import io.echowidth.special.GreenBatch;
import io.echowidth.special.Kernels;
import io.echowidth.special.PanelLoops;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The line charges that transverse currents leave where a patch ends.
 *
 * <p>The far part radiates the true field of each patch, which includes that of these charges,
 * while the Galerkin integrals leave them out. Over all pairs of patches they cancel. So the near
 * blocks take them in too, and the sum is the Galerkin matrix. Where they lie close, any finite
 * value will do, as long as both sides of an end use the same.
 */
final class EndCharges {
  /** What rounding leaves of charges that cancel. */
  private static final double CANCELLED = 1e-12;

  private record End(Point point, boolean electric, int unknown) {}

  private record Charge(Point point, boolean electric, int unknown, double amount) {}

  private final MeshCriteria criteria;
  private final Wave wave;
  private final RegionPatches patches;
  private final Medium medium;
  private final Green green;
  private final Map<Integer, List<Charge>> byPatch = new HashMap<>();

  EndCharges(MeshCriteria criteria, RegionPatches patches, Green green) {
    this.criteria = criteria;
    this.patches = patches;
    this.green = green;
    wave = criteria.regions().wave();
    medium = patches.medium;
    patches.parts().forEach(part -> byPatch.put(part.patch(), charges(part.elements())));
  }

  /** They do not cancel at a {@link PointContact}, where current leaves its region. */
  boolean cancel() {
    Map<End, Double> net = new HashMap<>();
    byPatch.values().stream()
        .flatMap(List::stream)
        .forEach(
            charge ->
                net.merge(
                    new End(charge.point, charge.electric, charge.unknown),
                    charge.amount,
                    Double::sum));
    return net.values().stream().allMatch(amount -> Math.abs(amount) < CANCELLED);
  }

  private List<Charge> charges(List<Element> elements) {
    Map<End, Double> net = new LinkedHashMap<>();
    for (Element element : elements) {
      Piece piece = element.piece();
      for (PanelBasis basis : piece == null ? List.<PanelBasis>of() : element.bases()) {
        for (int end = -1; end <= 1 && piece != null; end += 2) {
          double parameter = end < 0 ? piece.from() : piece.to();
          boolean electric = basis.component().isElectric();
          // The ground's image of an electric charge cancels it.
          for (int f = basis.own;
              f < basis.count && !(electric && isGrounded(piece.edge(), parameter));
              f++) {
            double amount = -end * basis.current.signIn(patches.region) * basis.atEnd(f, end);
            net.merge(
                new End(criteria.point(piece.edge(), parameter), electric, basis.unknown[f]),
                amount,
                Double::sum);
          }
        }
      }
    }
    return net.entrySet().stream()
        .filter(each -> Math.abs(each.getValue()) > CANCELLED)
        .map(
            each ->
                new Charge(
                    each.getKey().point,
                    each.getKey().electric,
                    each.getKey().unknown,
                    each.getValue()))
        .toList();
  }

  private boolean isGrounded(int edge, double parameter) {
    Edge own = criteria.regions().walls().get(edge).edge();
    List<Vertex> vertices = criteria.regions().context().layout().vertices();
    return (parameter == 0 || parameter == 1)
        && vertices.get(parameter == 0 ? own.start() : own.end()).grounded();
  }

  /** Adds a multiple of their terms to the block of two parts. */
  void add(
      RegionPatches.Part tests, RegionPatches.Part sources, int multiple, BlockGatherer block) {
    List<Charge> ofTests = byPatch.getOrDefault(tests.patch(), List.of());
    List<Charge> ofSources = byPatch.getOrDefault(sources.patch(), List.of());
    addWithCurrents(ofTests, sources, multiple, block::add);
    addWithCurrents(
        ofSources,
        tests,
        multiple,
        (charged, tested, re, im) -> block.add(tested, charged, re, im));
    for (Charge test : ofTests) {
      for (Charge source : ofSources) {
        if (test.electric == source.electric) {
          double[] value = kernel(test, source.point, new double[Kernels.PAD * 2], Kernels.PAD);
          Complex entry =
              factor(test)
                  .times(new Complex(value[0], value[Kernels.PAD]))
                  .times(multiple * source.amount);
          block.add(test.unknown, source.unknown, entry.re(), entry.im());
        }
      }
    }
  }

  /** A charge meets a divergence by ∫G/(jkε), and the rows of transverse currents are negated. */
  private Complex factor(Charge charge) {
    return Complex.of(-charge.amount)
        .over(
            new Complex(0, wave.wavenumber())
                .times(charge.electric ? medium.epsilon() : medium.mu()));
  }

  private void addWithCurrents(
      List<Charge> charges, RegionPatches.Part part, int multiple, SurfaceTerms.Sink sink) {
    PanelLoops loops = wave.kernels().panelLoops();
    for (Element element : charges.isEmpty() ? List.<Element>of() : part.elements()) {
      PanelSamples samples = patches.samples(part, element, loops);
      Point centre = new Point(element.panel().centerX(), element.panel().centerY());
      double[] moments = new double[2 * samples.terms];
      for (Charge charge : charges) {
        double[] values = kernel(charge, centre, samples.geometry, samples.size);
        loops.dots(
            2, samples.terms, samples.size, values, samples.weighted, moments, 0, samples.terms);
        for (PanelBasis basis : element.bases()) {
          if (basis.component().isElectric() == charge.electric) {
            addDivergences(charge, basis, moments, multiple, sink);
          }
        }
      }
    }
  }

  /** The divergence is dJt/dl + j·kz·Jz. */
  private void addDivergences(
      Charge charge, PanelBasis basis, double[] moments, int multiple, SurfaceTerms.Sink sink) {
    boolean axial = basis.component().isAxial();
    Complex factor =
        factor(charge)
            .times(axial ? new Complex(0, wave.axial()) : Complex.ONE)
            .times(multiple * basis.current.signIn(patches.region));
    int terms = moments.length / 2;
    for (int f = 0; f < basis.count && factor.absSquared() > 0; f++) {
      double re =
          axial ? basis.apply(f, moments, 0, 1) : basis.slopeWeight[f] * moments[basis.slope[f]];
      double im =
          axial
              ? basis.apply(f, moments, terms, 1)
              : basis.slopeWeight[f] * moments[terms + basis.slope[f]];
      sink.add(
          charge.unknown,
          basis.unknown[f],
          factor.re() * re - factor.im() * im,
          factor.re() * im + factor.im() * re);
    }
  }

  /** The real and imaginary rows of G with its images, at rows of offsets x and y from a centre. */
  private double[] kernel(Charge charge, Point centre, double[] offsets, int size) {
    double[] values = new double[2 * size];
    GreenBatch batch = new GreenBatch(size);
    List<Image> images = wave.background().images();
    for (int image = -1; image < images.size(); image++) {
      Point point = image < 0 ? charge.point : images.get(image).map().apply(charge.point);
      int sign =
          image < 0 ? 1 : images.get(image).sign(charge.electric ? Component.JT : Component.MT);
      for (int i = 0; i < size; i++) {
        double x = centre.x() - point.x() + offsets[i];
        double y = centre.y() - point.y() + offsets[size + i];
        batch.distanceSquared[i] = x * x + y * y;
      }
      green.values(batch, size);
      for (int i = 0; i < size; i++) {
        values[i] += batch.distanceSquared[i] > 0 ? sign * batch.valueRe[i] : 0;
        values[size + i] += batch.distanceSquared[i] > 0 ? sign * batch.valueIm[i] : 0;
      }
    }
    return values;
  }
}
