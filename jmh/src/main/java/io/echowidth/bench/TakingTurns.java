package io.echowidth.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs benchmarks as the driver asks, and waits for its turn before each measured iteration, so
 * that two builds can alternate within milliseconds. It uses nothing but JMH, since it also runs
 * beside the benchmarks of other commits.
 *
 * <p>A request is a line: the warm-up iterations and their milliseconds, the same for the measured
 * ones, the method, and its parameters as key=value.
 */
public final class TakingTurns implements InternalProfiler {
  private static final BufferedReader DRIVER =
      new BufferedReader(new InputStreamReader(System.in, UTF_8));

  public static void main(String[] arguments) throws IOException, RunnerException {
    for (String line = DRIVER.readLine(); line != null; line = DRIVER.readLine()) {
      RunResult result = new Runner(options(line.split(" ", -1)).build()).runSingle();
      StringBuilder answer = new StringBuilder("done");
      for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
        Result<?> bytes = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        answer.append(' ').append(iteration.getPrimaryResult().getScore());
        answer.append(' ').append(bytes == null ? 0 : bytes.getScore());
      }
      System.out.println(answer);
    }
  }

  private static ChainedOptionsBuilder options(String[] words) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .warmupIterations(Integer.parseInt(words[0]))
            .warmupTime(TimeValue.milliseconds(Long.parseLong(words[1])))
            .measurementIterations(Integer.parseInt(words[2]))
            .measurementTime(TimeValue.milliseconds(Long.parseLong(words[3])))
            .include(Pattern.quote("." + words[4]) + "$")
            .forks(0)
            .syncIterations(false)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .addProfiler(TakingTurns.class)
            .addProfiler(GCProfiler.class);
    for (int i = 5; i < words.length; i++) {
      String[] pair = words[i].split("=", 2);
      options.param(pair[0], pair[1]);
    }
    return options;
  }

  @Override
  public String getDescription() {
    return "waits for the driver";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    if (iteration.getType() == IterationType.MEASUREMENT) {
      System.out.println("waiting");
      try {
        DRIVER.readLine();
      } catch (IOException lost) {
        throw new UncheckedIOException(lost);
      }
    }
  }

  @Override
  public List<Result<?>> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return List.of();
  }
}
