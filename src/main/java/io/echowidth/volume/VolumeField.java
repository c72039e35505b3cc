package io.echowidth.volume;

import io.echowidth.field.Field;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.problem.Complex;
import io.echowidth.problem.Point;
import io.echowidth.volume.mesh.Triangle;
import java.util.List;

/** One solution inside a graded region. */
public final class VolumeField {
  private final GradedRegion region;
  private final ComplexVector coefficients;

  VolumeField(GradedRegion region, ComplexVector coefficients) {
    this.region = region;
    this.coefficients = coefficients;
  }

  /** At points of the region, with H times η0. */
  public List<Field> at(List<Point> points) {
    return points.stream()
        .map(point -> region.space.locate(point).map(place -> at(place, point)).orElseThrow())
        .toList();
  }

  private Field at(VolumeSpace.Location location, Point point) {
    VolumeSpace space = region.space;
    Triangle.Reference at = location.reference();
    Triangle.Place place = space.triangles.get(location.triangle()).at(at.xi(), at.eta());
    TriangleBasis.Sloped[] functions = TriangleBasis.at(space.degree, at.xi(), at.eta());
    int[] unknowns = space.unknowns(location.triangle());
    double[] signs = space.signs(location.triangle());
    AxialEquations.Axial[] axial = new AxialEquations.Axial[region.equations.count()];
    for (int field = 0; field < axial.length; field++) {
      TriangleBasis.Sloped re = new TriangleBasis.Sloped(0, 0, 0);
      TriangleBasis.Sloped im = re;
      for (int f = 0, own = field * space.size; f < space.size; f++, own++) {
        if (unknowns[own] != VolumeSpace.NONE) {
          re = re.plus(signs[own] * coefficients.re[unknowns[own]], functions[f]);
          im = im.plus(signs[own] * coefficients.im[unknowns[own]], functions[f]);
        }
      }
      axial[field] =
          AxialEquations.Axial.of(
              new Complex(re.value(), im.value()),
              new Complex(re.byXi(), im.byXi()),
              new Complex(re.byEta(), im.byEta()),
              place);
    }
    return region.equations.field(
        region.equations.of(region.equations.medium().near(point)), axial);
  }
}
