package io.echowidth.capi;

import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.io.problem.Document;
import io.echowidth.io.problem.ProblemFile;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.problem.Observation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import io.echowidth.result.Solution;
import io.echowidth.solver.FrequencyAnalysis;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** An {@code ew_solver}: a scatterer, and what its next solve is to do. */
final class Solver {
  private final Scatterer scatterer;
  private final double frequency;
  private final Document document;
  private Source excitation;
  private Observation observation;
  private volatile Options.Progress progress = (_, _) -> true;
  private boolean closed;

  Solver(Document document, double frequency, Options options) {
    Problem problem = document.problem();
    this.frequency = frequency;
    this.document = document;
    excitation = problem.source();
    observation = problem.observation();
    scatterer =
        new Scatterer(
            problem,
            frequency,
            options.withProgress((stage, done) -> progress.proceed(stage, done)));
  }

  synchronized void excite(Source value) {
    excitation = value;
  }

  synchronized void observe(UnaryOperator<Observation> change) {
    observation = change.apply(observation);
  }

  synchronized void reportTo(Options.Progress listener) {
    progress = listener;
  }

  synchronized Result solve() {
    return solve(posed());
  }

  /** Solves for what the text says, and leaves the excitation and observation as they are. */
  synchronized Result solve(String text) {
    Document posed = posed();
    return solve(posed.with(ProblemFile.further(posed, text, "request")));
  }

  private Result solve(Document posed) {
    Problem problem = posed.problem();
    return new Result(posed, List.of(open().analyze(problem.source(), problem.observation())));
  }

  private Document posed() {
    Problem.Builder problem = document.problem().toBuilder().frequency(frequency);
    return document.with(problem.source(excitation).observe(observation).build());
  }

  synchronized int unknowns() {
    return open().unknowns(excitation);
  }

  synchronized void fillMatrix(MemorySegment matrix, long leadingDimension, long capacity) {
    int order = unknowns();
    if (leadingDimension < order || leadingDimension > Integer.MAX_VALUE) {
      throw Status.BAD_ARGUMENT.because(
          "leading_dimension must be from " + order + " to 2^31 - 1, not " + leadingDimension);
    }
    long entries = order == 0 ? 0 : (order - 1) * leadingDimension + order;
    open().fillMatrix(excitation, entries(matrix, entries, capacity), leadingDimension);
  }

  synchronized void fillRightHandSide(MemorySegment vector, long capacity) {
    open().fillRightHandSide(excitation, entries(vector, unknowns(), capacity));
  }

  synchronized Result radiate(MemorySegment solution, long count) {
    int order = unknowns();
    if (count != order) {
      throw Status.BAD_ARGUMENT.because(
          "the solution has " + count + " entries, and the system " + order + " unknowns");
    }
    Response response = open().radiate(excitation, observation, entries(solution, order, count));
    Analysis analysis =
        new FrequencyAnalysis(
            new Solution(frequency, List.of(), List.of(response), List.of(), List.of()),
            List.of(),
            List.of(),
            List.of(),
            List.of(OptionalDouble.empty()),
            Map.of(),
            List.of(),
            List.of(Optional.empty()),
            List.of(OptionalDouble.empty()));
    return new Result(posed(), List.of(analysis));
  }

  synchronized void close() {
    closed = true;
    scatterer.close();
  }

  /** Another thread may have freed the solver while this one waited its turn. */
  private Scatterer open() {
    if (closed) {
      throw Status.BAD_ARGUMENT.because("the solver has been freed");
    }
    return scatterer;
  }

  private static MemorySegment entries(MemorySegment memory, long needed, long capacity) {
    CallArguments.requireRoom(needed, capacity);
    return memory.asSlice(0, Math.multiplyExact(needed, ComplexMatrix.ENTRY_BYTES));
  }
}
