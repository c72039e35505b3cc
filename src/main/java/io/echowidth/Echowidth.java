package io.echowidth;

import io.echowidth.field.source.OwnPatterns;
import io.echowidth.io.problem.ProblemFile;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.Size;
import io.echowidth.result.Solution;
import io.echowidth.solver.Sweep;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads and solves problems. Every method may be called from several threads, and has freed its
 * native memory when it returns. Bad input throws {@link
 * io.echowidth.problem.InvalidProblemException}; a problem too large or singular throws {@link
 * io.echowidth.problem.UnsolvableException}.
 */
public final class Echowidth {
  private static final String VERSION = "0.2.0";

  private Echowidth() {}

  /** The release, as major.minor.patch. */
  public static String version() {
    return VERSION;
  }

  /** Reads a problem file. */
  public static Problem read(Path file) {
    return ProblemFile.read(file);
  }

  /** Reads the text of a problem file; paths in it are relative to the working directory. */
  public static Problem parse(String text) {
    return ProblemFile.parse(text, "problem", Path.of(""));
  }

  /**
   * Checks and meshes a problem without solving it. The memory includes one frequency's results.
   */
  public static Size check(Problem problem, Options options) {
    return new Sweep(problem).size(options.maxMemory(), options.threads());
  }

  /** Solves with the default options, giving one solution for each frequency. */
  public static List<Solution> solve(Problem problem) {
    return solve(problem, Options.DEFAULT);
  }

  /** Solves, giving one solution for each frequency. */
  public static List<Solution> solve(Problem problem, Options options) {
    return analyze(problem, options).stream().map(Analysis::solution).toList();
  }

  /** Hands over each frequency's solution in order, on this thread, and keeps none of them. */
  public static void solve(Problem problem, Options options, Consumer<Solution> sink) {
    analyze(problem, options, analysis -> sink.accept(analysis.solution()));
  }

  /** Solves, giving each frequency's solution with the error estimates of either method. */
  public static List<Analysis> analyze(Problem problem, Options options) {
    List<Analysis> analyses = new ArrayList<>();
    new Sweep(problem).solve(options.resources(), true, analyses::add);
    return List.copyOf(analyses);
  }

  /** Hands over each frequency's analysis in order, on this thread, and keeps none of them. */
  public static void analyze(Problem problem, Options options, Consumer<Analysis> sink) {
    new Sweep(problem).solve(options.resources(), false, sink);
  }

  /**
   * For line sources and arrays: the far field of a response, given by its place in a solution of
   * this problem, plus the pattern that its sources have with no body there.
   */
  public static List<FarField> totalFarField(Problem problem, Solution solution, int response) {
    return new OwnPatterns(problem)
        .total(solution.frequency(), response, solution.responses().get(response).farField());
  }
}
