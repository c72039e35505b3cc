package io.echowidth.bench;

import io.echowidth.Echowidth;
import io.echowidth.boundary.assembly.BoundaryMatrix;
import io.echowidth.boundary.assembly.Fineness;
import io.echowidth.boundary.assembly.IncidentFieldTester;
import io.echowidth.boundary.mesh.MeshCriteria;
import io.echowidth.boundary.mesh.Mesher;
import io.echowidth.boundary.topology.MediumRegions;
import io.echowidth.field.radiation.SurfaceField;
import io.echowidth.field.source.PlaneWave;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.linalg.ComplexVector;
import io.echowidth.linalg.Inverse;
import io.echowidth.linalg.dense.DenseSolver;
import io.echowidth.material.Medium;
import io.echowidth.parallel.Workers;
import io.echowidth.problem.Problem;
import io.echowidth.solver.Formulations;
import io.echowidth.special.Kernels;
import java.util.function.Supplier;

/** The solved TM currents of a conducting circle under a plane wave, at a wavelength of 1. */
final class CircleCurrents {
  private CircleCurrents() {}

  /** Each of its fields starts with nothing prepared. */
  static Supplier<SurfaceField> of(double radius, Kernels kernels) {
    Problem problem =
        Echowidth.parse(
            """
            wavelength: 1
            objects: [{circle: {radius: %s}}]
            excitation: {plane_wave: {phi: 20, polarization: TM}}
            observe: {near_field: {points: [[0, 0]]}}
            """
                .formatted(radius));
    MediumRegions regions = new MediumRegions(Formulations.context(problem, kernels));
    MeshCriteria criteria = new MeshCriteria(regions);
    BoundaryMatrix matrix = new BoundaryMatrix(criteria, Mesher.mesh(criteria), Fineness.FIRST);
    try (Inverse inverse = new DenseSolver(matrix).invert(new Workers(1), () -> {});
        ComplexMatrix column = ComplexMatrix.allocate(matrix.unknowns(), 1)) {
      matrix.rightHandSide(new PlaneWave(20, 1, 0)).writeTo(column, 0);
      inverse.solve(column);
      ComplexVector solution = ComplexVector.of(column, 0);
      return () ->
          IncidentFieldTester.fieldOf(
              regions.wave(), Medium.VACUUM, 0, matrix.space().elementsIn(0), solution);
    }
  }
}
