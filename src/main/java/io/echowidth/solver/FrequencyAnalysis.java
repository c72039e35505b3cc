package io.echowidth.solver;

import io.echowidth.problem.Complex;
import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Diffraction;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.result.SpatialField;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The pipeline's {@link Analysis}; the lists follow the solution's runs and responses. */
public record FrequencyAnalysis(
    Solution solution,
    List<Settings.Linear> linears,
    List<Integer> steps,
    List<OptionalDouble> farFieldErrors,
    List<OptionalDouble> nearFieldErrors,
    Map<Integer, Complex> blockageWidths,
    List<SpatialField> pattern3d,
    List<Optional<Diffraction>> diffractions,
    List<OptionalDouble> imbalances)
    implements Analysis {
  public FrequencyAnalysis {
    linears = List.copyOf(linears);
    steps = List.copyOf(steps);
    farFieldErrors = List.copyOf(farFieldErrors);
    nearFieldErrors = List.copyOf(nearFieldErrors);
    blockageWidths = Map.copyOf(blockageWidths);
    pattern3d = List.copyOf(pattern3d);
    diffractions = List.copyOf(diffractions);
    imbalances = List.copyOf(imbalances);
  }

  /** The same, with these in place of the solution's responses. */
  FrequencyAnalysis with(List<Response> responses) {
    return with(responses, solution.warnings());
  }

  FrequencyAnalysis warning(String text) {
    return with(
        solution.responses(),
        Stream.concat(solution.warnings().stream(), Stream.of(text)).toList());
  }

  private FrequencyAnalysis with(List<Response> responses, List<String> warnings) {
    return new FrequencyAnalysis(
        new Solution(
            solution.frequency(), solution.runs(), responses, solution.meshNodes(), warnings),
        linears,
        steps,
        farFieldErrors,
        nearFieldErrors,
        blockageWidths,
        pattern3d,
        diffractions,
        imbalances);
  }

  @Override
  public OptionalDouble farFieldError(int run) {
    return farFieldErrors.get(run);
  }

  @Override
  public OptionalDouble nearFieldError(int response) {
    return nearFieldErrors.get(response);
  }

  @Override
  public Settings.Linear linear(int run) {
    return linears.get(run);
  }

  @Override
  public int iterations(int run) {
    return steps.get(run);
  }

  @Override
  public Optional<Complex> blockageWidth(int response) {
    return Optional.ofNullable(blockageWidths.get(response));
  }

  @Override
  public Optional<Diffraction> diffraction(int response) {
    return diffractions.get(response);
  }

  @Override
  public OptionalDouble energyImbalance(int response) {
    return imbalances.get(response);
  }
}
