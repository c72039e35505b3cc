import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.problem.Problem;
import java.util.Arrays;
import java.util.Locale;

/** The Java twin of ../c/warm_solve.c. */
public final class WarmSolve {
  private static final int WARM_UP = 60;
  private static final int TIMED = 60;

  public static void main(String[] arguments) {
    double[] times = new double[WARM_UP + TIMED];
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      Problem problem = Echowidth.parse(arguments[0]);
      double frequency = problem.frequencies().getFirst();
      try (Scatterer scatterer = new Scatterer(problem, frequency, Options.DEFAULT)) {
        if (scatterer.solve().runs().getFirst().unknowns() != 1000) {
          throw new IllegalStateException("the problem should have 1000 unknowns");
        }
      }
      times[i] = 1e-6 * (System.nanoTime() - start);
    }
    Arrays.sort(times, WARM_UP, times.length);
    System.out.printf(Locale.ROOT, "%.2f%n", times[WARM_UP + TIMED / 2]);
  }
}
