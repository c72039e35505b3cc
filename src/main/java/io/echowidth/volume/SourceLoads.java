package io.echowidth.volume;

import io.echowidth.field.Component;
import io.echowidth.field.SurfaceCurrent;
import io.echowidth.field.radiation.PanelCurrent;
import io.echowidth.field.source.Incident;
import io.echowidth.field.source.Ribbon;
import io.echowidth.geometry.panel.Panel;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.quadrature.GaussLegendre;
import io.echowidth.quadrature.Legendre;
import io.echowidth.volume.mesh.BorderArc;
import io.echowidth.volume.mesh.Triangle;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The right-hand side that the sources inside a region give its equations. */
final class SourceLoads {
  /** A triangle's corner within this share of a ribbon's length lies on the border beneath it. */
  private static final double BENEATH = 1e-3;

  private final AxialEquations equations;
  private final VolumeSpace space;
  private final VolumeCells cells;
  private final ComplexMatrix column;

  SourceLoads(
      AxialEquations equations, VolumeSpace space, VolumeCells cells, ComplexMatrix column) {
    this.equations = equations;
    this.space = space;
    this.cells = cells;
    this.column = column;
  }

  void add(Incident source) {
    source
        .singularPoint()
        .ifPresent(
            point -> {
              for (int field = 0; field < equations.count(); field++) {
                addLine(
                    space.locate(point).orElseThrow(),
                    field,
                    source.lineCurrent(equations.isElectric(field)));
              }
            });
    source.currents().forEach(this::addRibbon);
  }

  private void addLine(VolumeSpace.Location at, int field, Complex current) {
    TriangleBasis.Sloped[] functions =
        TriangleBasis.at(space.degree, at.reference().xi(), at.reference().eta());
    int[] unknowns = space.unknowns(at.triangle());
    double[] signs = space.signs(at.triangle());
    for (int f = 0, own = field * space.size; f < space.size; f++, own++) {
      if (unknowns[own] != VolumeSpace.NONE) {
        add(unknowns[own], current.times(-signs[own] * functions[f].value()));
      }
    }
  }

  private void add(int row, Complex value) {
    column.add(row, 0, value.re(), value.im());
  }

  /** By a Gauss rule on each triangle that it passes. */
  private void addRibbon(PanelCurrent ribbon) {
    Panel panel = ribbon.panel();
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(-1, 1),
                space.triangles.stream()
                    .flatMap(triangle -> triangle.corners().stream())
                    .filter(corner -> panel.distanceTo(corner) < BENEATH * panel.length())
                    .mapToDouble(
                        corner ->
                            panel.nearest(
                                corner.x() - panel.centerX(), corner.y() - panel.centerY())))
            .sorted()
            .distinct()
            .toArray();
    GaussLegendre rule = GaussLegendre.of(space.degree + Ribbon.TERMS);
    for (int part = 1; part < cuts.length; part++) {
      double half = (cuts[part] - cuts[part - 1]) / 2;
      for (int i = 0; i < rule.size(); i++) {
        double u = cuts[part - 1] + half * (1 + rule.node(i));
        VolumeSpace.Location at = space.locate(panel.point(u)).orElseThrow();
        double length = half * rule.weight(i) * panel.speed(u);
        SurfaceCurrent current = ribbon.at(u);
        if (equations.fields().hasTe()) {
          addLine(at, equations.count() - 1, current.mz().times(length));
        }
        if (equations.fields().hasTm()) {
          addValue(at, panel.point(u), current.mt().times(length));
        }
      }
    }
  }

  /** Mt is the value that Ez has on the conductor; see {@link BorderTerms}. */
  private void addValue(VolumeSpace.Location at, Point point, Complex magnetic) {
    Triangle triangle = space.triangles.get(at.triangle());
    // Between two cuts that all but coincide it may touch a triangle at a corner only.
    IntStream.range(0, 3)
        .filter(
            side ->
                triangle
                    .segment(side)
                    .filter(segment -> segment.border() != BorderArc.GROUND)
                    .isPresent())
        .boxed()
        .min(
            Comparator.comparingDouble(
                side -> triangle.segment(side).orElseThrow().along().panel().distanceTo(point)))
        .ifPresent(
            side ->
                addValue(
                    at,
                    triangle.segment(side).orElseThrow(),
                    point,
                    magnetic.times(triangle.isLeftOf(side) ? -1 : 1)));
  }

  private void addValue(VolumeSpace.Location at, BorderArc segment, Point point, Complex value) {
    boolean slit = segment.along().isSlit();
    if (!slit) {
      addLine(
          at,
          0,
          value.times(
              -equations.load(space.triangles.get(at.triangle()).centre(), space.extent, true)));
    }
    Panel panel = segment.along().panel();
    double u = panel.nearest(point.x() - panel.centerX(), point.y() - panel.centerY());
    double[] polynomials = Legendre.values(u, segment.along().degree() + 1);
    for (BorderCurrent current : cells.currents.get(segment.border())) {
      if (current.component() == Component.JZ) {
        add(
            current.unknown(),
            value.times((slit ? 0.5 : 1) * current.at(polynomials) / panel.speed(u)));
      }
    }
  }
}
