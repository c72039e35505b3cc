package io.echowidth.solver;

import io.echowidth.problem.Settings;
import io.echowidth.result.Analysis;
import io.echowidth.result.Solution;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The echoes of two polarizations at one frequency, each solved or interpolated on its own. */
record JoinedAnalysis(Solution solution, Analysis first, Analysis second) implements Analysis {
  static Analysis of(Analysis first, Analysis second) {
    Solution one = first.solution();
    Solution other = second.solution();
    return new JoinedAnalysis(
        new Solution(
            one.frequency(),
            Stream.concat(one.runs().stream(), other.runs().stream()).toList(),
            Stream.concat(one.responses().stream(), other.responses().stream()).toList(),
            one.runs().isEmpty() ? other.meshNodes() : one.meshNodes(),
            Stream.concat(one.warnings().stream(), other.warnings().stream()).distinct().toList()),
        first,
        second);
  }

  private <T> T ofRun(int run, BiFunction<Analysis, Integer, T> figure) {
    int before = first.solution().runs().size();
    return run < before ? figure.apply(first, run) : figure.apply(second, run - before);
  }

  private <T> T ofResponse(int response, BiFunction<Analysis, Integer, T> figure) {
    int before = first.solution().responses().size();
    return response < before
        ? figure.apply(first, response)
        : figure.apply(second, response - before);
  }

  @Override
  public OptionalDouble farFieldError(int run) {
    return ofRun(run, Analysis::farFieldError);
  }

  @Override
  public Settings.Linear linear(int run) {
    return ofRun(run, Analysis::linear);
  }

  @Override
  public int iterations(int run) {
    return ofRun(run, Analysis::iterations);
  }

  @Override
  public OptionalDouble nearFieldError(int response) {
    return ofResponse(response, Analysis::nearFieldError);
  }

  @Override
  public OptionalDouble energyImbalance(int response) {
    return ofResponse(response, Analysis::energyImbalance);
  }

  @Override
  public OptionalDouble interpolationError() {
    return DoubleStream.concat(
            first.interpolationError().stream(), second.interpolationError().stream())
        .max();
  }
}
