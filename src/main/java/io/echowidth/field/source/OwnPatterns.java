package io.echowidth.field.source;

import io.echowidth.field.Pattern;
import io.echowidth.field.radiation.FarFieldSum;
import io.echowidth.field.radiation.PointCurrents;
import io.echowidth.green.Background;
import io.echowidth.green.Wave;
import io.echowidth.material.Ambient;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.Polarization;
import io.echowidth.problem.Problem;
import io.echowidth.result.FarField;
import io.echowidth.special.Kernels;
import io.echowidth.store.TotalPatterns;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The far fields that line sources have with no body there, which make a scattered pattern total.
 */
public final class OwnPatterns implements TotalPatterns {
  private final Problem problem;
  private final List<Incident> sources;

  public OwnPatterns(Problem problem) {
    this.problem = problem;
    sources = Illumination.of(problem.source()).sources();
  }

  @Override
  public List<FarField> total(double frequency, int response, List<FarField> scattered) {
    if (!TotalPatterns.existFor(problem)) {
      throw new InvalidProblemException("only line sources and arrays have a total far field");
    }
    Ambient ambient = Ambient.of(problem, frequency);
    Polarization polarization = problem.source().polarizations().get(response / sources.size());
    Incident source =
        sources
            .get(response % sources.size())
            .inMedium(ambient.impedance())
            .polarized(polarization.tm(), polarization.te());
    Wave wave =
        Wave.of(
            frequency * ambient.index(), 90, Background.of(problem, frequency), Kernels.scalar());
    PointCurrents currents = new PointCurrents(wave, source.currentPoints(), false);
    source.addCurrents(1, currents);
    List<Pattern> own =
        new FarFieldSum(currents).patterns(scattered.stream().map(FarField::phi).toList());
    List<FarField> total = new ArrayList<>();
    for (FarField field : scattered) {
      Pattern sum = own.get(total.size()).plus(new Pattern(field.tm(), field.te()));
      total.add(new FarField(field.phi(), sum.tm(), sum.te(), OptionalDouble.empty()));
    }
    return total;
  }
}
