package io.echowidth.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.problem.Complex;
import io.echowidth.problem.FreeSpace;
import io.echowidth.problem.Problem;
import io.echowidth.result.Analysis;
import io.echowidth.result.FarField;
import io.echowidth.result.Response;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems from text, with a wavelength of 1 m in free space, and their results as vectors. */
final class Posed {
  static final String ROUND = "bistatic: {from: 0, to: 350, step: 10}";

  private Posed() {}

  /** The objects may be followed by further top-level keys, each on a line of its own. */
  static Problem problem(String objects, String source, String observe, String solver) {
    return Echowidth.parse(
        "wavelength: 1\nobjects: %s\nexcitation: {%s}\nobserve: {%s}\nsolver: {%s}"
            .formatted(objects, source, observe, solver));
  }

  static Analysis analysis(String objects, String source, String observe, String solver) {
    return Echowidth.analyze(problem(objects, source, observe, solver), Options.DEFAULT).getFirst();
  }

  static List<Response> responses(String objects, String source, String observe, String solver) {
    return analysis(objects, source, observe, solver).solution().responses();
  }

  static List<Complex> far(List<FarField> pattern) {
    return pattern.stream().flatMap(field -> Stream.of(field.tm(), field.te())).toList();
  }

  /** E, and H times the impedance of free space. */
  static List<Complex> near(Response response) {
    return response.nearField().stream()
        .flatMap(
            at ->
                Stream.concat(
                    Stream.of(at.ex(), at.ey(), at.ez()),
                    Stream.of(at.hx(), at.hy(), at.hz()).map(h -> h.times(FreeSpace.IMPEDANCE))))
        .toList();
  }

  static List<Complex> plus(List<Complex> one, Complex factor, List<Complex> other) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> one.get(i).plus(other.get(i).times(factor)))
        .toList();
  }

  /** The relative L2 distance. */
  static double error(List<Complex> got, List<Complex> wanted) {
    assertThat(got).hasSameSizeAs(wanted);
    return Math.sqrt(power(plus(got, Complex.of(-1), wanted)) / power(wanted));
  }

  static double power(List<Complex> values) {
    return values.stream().mapToDouble(Complex::absSquared).sum();
  }
}
