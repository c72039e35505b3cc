package io.echowidth.formulation;

import io.echowidth.field.source.Illumination;
import io.echowidth.geometry.Layout;
import io.echowidth.green.Wave;
import io.echowidth.material.Medium;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Settings;

/**
 * One system to discretise. An oblique wave always comes with coupled fields: where it would not
 * couple them, the pipeline poses the equivalent problem at normal incidence instead.
 *
 * @param frequency in Hz
 */
public record Context(Problem problem, Layout layout, double frequency, Wave wave, Fields fields) {
  /** The same system, solved otherwise. */
  public Context with(Settings settings) {
    return new Context(
        problem.toBuilder().settings(settings).build(), layout, frequency, wave, fields);
  }

  public Illumination illumination() {
    return Illumination.of(problem.source());
  }

  /** The medium round the bodies: vacuum, unless it is lossy. See {@link Ambient}. */
  public Medium outside() {
    return problem
        .background()
        .map(medium -> Medium.of(medium, frequency, 0))
        .orElse(Medium.VACUUM);
  }
}
