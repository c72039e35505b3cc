package io.echowidth.classic;

import io.echowidth.formulation.Context;
import io.echowidth.formulation.Fields;
import io.echowidth.formulation.Scheme;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Settings;

/** The classic method for conductors, sheets and impedance bodies in free space. */
public final class ClassicScheme implements Scheme {
  @Override
  public double roughUnknowns(Context context) {
    double density = context.problem().settings().segmentsPerWavelength();
    return SegmentMesh.count(context.layout(), wavelength(context), density)
        * (context.fields() == Fields.COUPLED ? 2 : 1);
  }

  @Override
  public SegmentFormulation discretize(Context context) {
    Settings settings = context.problem().settings();
    SegmentMesh mesh =
        SegmentMesh.of(context.layout(), wavelength(context), settings.segmentsPerWavelength());
    return SegmentFormulation.conductors(context, mesh, settings.testing());
  }

  private static double wavelength(Context context) {
    return FreeSpace.SPEED / context.frequency();
  }
}
