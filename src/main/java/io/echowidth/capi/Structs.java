package io.echowidth.capi;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.echowidth.problem.Complex;
import io.echowidth.result.Analysis;
import io.echowidth.result.Current;
import io.echowidth.result.FarField;
import io.echowidth.result.NearField;
import io.echowidth.result.Response;
import io.echowidth.result.Run;
import io.echowidth.result.Widths;
import java.lang.foreign.MemorySegment;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes results as the structs of echowidth.h, whose fields all take eight bytes. */
final class Structs {
  private static final double NONE = Double.NaN;

  private final MemorySegment memory;
  private long next;

  Structs(MemorySegment memory) {
    this.memory = memory;
  }

  /** Serves the arguments {@code out, capacity, count}. */
  static <T> void list(CallArguments arguments, List<T> items, BiConsumer<Structs, T> writer) {
    arguments
        .buffer(items.size())
        .map(Structs::new)
        .ifPresent(out -> items.forEach(item -> writer.accept(out, item)));
  }

  static void text(CallArguments arguments, String text) {
    byte[] bytes = (text + '\0').getBytes(UTF_8);
    arguments
        .buffer(bytes.length)
        .ifPresent(out -> MemorySegment.copy(bytes, 0, out, JAVA_BYTE, 0, bytes.length));
  }

  static void lines(CallArguments arguments, Collection<String> lines) {
    text(arguments, String.join("\n", lines));
  }

  static void numbers(CallArguments arguments, double[] values) {
    arguments.buffer(values.length).ifPresent(out -> new Structs(out).reals(values));
  }

  void summary(Result result) {
    List<Run> runs =
        result.analyses().stream().flatMap(each -> each.solution().runs().stream()).toList();
    integer(result.responses());
    integer(runs.stream().mapToInt(Run::unknowns).max().orElse(0));
    integer(result.warnings().size());
    reals(
        runs.stream().flatMapToDouble(run -> run.errorEstimate().stream()).max().orElse(NONE),
        runs.stream().mapToDouble(Run::reciprocalCondition).min().orElse(NONE));
  }

  /** The largest of any run; none unless every run has one. */
  void farFieldError(Result result) {
    optional(result.analyses().stream().flatMapToDouble(Structs::farFieldErrors).max());
  }

  private static DoubleStream farFieldErrors(Analysis analysis) {
    return DoubleStream.concat(
        analysis.interpolationError().stream(),
        IntStream.range(0, analysis.solution().runs().size())
            .mapToDouble(run -> analysis.farFieldError(run).orElse(NONE)));
  }

  void optional(OptionalDouble value) {
    reals(value.orElse(NONE));
  }

  void response(Response response) {
    reals(response.polarization().angle(), response.theta(), response.phi().orElse(NONE));
    Widths widths = response.widths().orElse(new Widths(NONE, NONE, NONE));
    reals(widths.scattering(), widths.absorption(), widths.extinction());
    response.admittance().ifPresentOrElse(this::complexes, () -> reals(NONE, NONE));
  }

  void power(Analysis analysis, int response) {
    analysis
        .diffraction(response)
        .ifPresentOrElse(
            shares -> reals(shares.reflectance(), shares.transmittance(), shares.absorptance()),
            () -> reals(NONE, NONE, NONE));
    optional(analysis.energyImbalance(response));
  }

  void farField(FarField field) {
    reals(field.phi());
    complexes(field.tm(), field.te());
    reals(field.echoWidth().orElse(NONE));
  }

  void current(Current current) {
    integer(current.body());
    reals(current.distance(), current.position().x(), current.position().y());
    complexes(current.jz(), current.jt(), current.mz(), current.mt());
  }

  void nearField(NearField field) {
    reals(field.position().x(), field.position().y());
    complexes(field.ex(), field.ey(), field.ez(), field.hx(), field.hy(), field.hz());
  }

  void integer(long value) {
    memory.setAtIndex(JAVA_LONG_UNALIGNED, next++, value);
  }

  void reals(double... values) {
    for (double value : values) {
      memory.setAtIndex(JAVA_DOUBLE_UNALIGNED, next++, value);
    }
  }

  private void complexes(Complex... values) {
    for (Complex value : values) {
      reals(value.re(), value.im());
    }
  }
}
