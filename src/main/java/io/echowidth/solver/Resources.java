package io.echowidth.solver;

import io.echowidth.formulation.Fields;
import io.echowidth.linalg.ComplexMatrix;
import io.echowidth.parallel.Workers;
import io.echowidth.special.Kernels;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a solve may use, and how it reports.
 *
 * @param maxMemory in bytes, or 0 for what the machine or container has free
 * @param exporter sees each matrix, whole, before it is factored
 */
public record Resources(
    int threads,
    long maxMemory,
    Kernels kernels,
    BooleanSupplier cancelled,
    Monitor monitor,
    @Nullable MatrixSink exporter) {

  /** Hears how far the work has come. */
  public interface Monitor {
    /** Called with what is being done, and the fraction of the whole that is finished. */
    void report(String stage, double fraction);
  }

  /** Receives matrices. On refinement the same system comes again, and the last one counts. */
  public interface MatrixSink {
    void accept(double frequency, Fields fields, ComplexMatrix matrix);
  }

  /** For one of several parts of the work, done in turn. */
  Resources part(int index, int parts) {
    Monitor scaled = (stage, done) -> monitor.report(stage, (index + done) / parts);
    return new Resources(threads, maxMemory, kernels, cancelled, scaled, exporter);
  }

  /** For work at the start whose length is not known. */
  Resources asStage(String stage) {
    return new Resources(
        threads, maxMemory, kernels, cancelled, (_, _) -> monitor.report(stage, 0), exporter);
  }

  /** With some of a limit kept for something else. */
  Resources without(double bytes) {
    return new Resources(threads, maxMemory - (long) bytes, kernels, cancelled, monitor, exporter);
  }

  /** For the check of a solved system: it exports nothing, and leaves room for what is held. */
  Resources forCheck(String stage, double heldBytes) {
    long memory = maxMemory == 0 ? 0 : Math.max(1, maxMemory - (long) heldBytes);
    return new Resources(
        threads, memory, kernels, cancelled, (_, _) -> monitor.report(stage, 1), null);
  }

  Workers workers() {
    return new Workers(threads, cancelled, fraction -> {});
  }
}
