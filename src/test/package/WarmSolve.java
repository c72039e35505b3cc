import io.echowidth.Echowidth;
import io.echowidth.Options;
import io.echowidth.Scatterer;
import io.echowidth.problem.Problem;
import java.io.IOException;

/** The Java twin of ../c/warm_solve.c. */
public final class WarmSolve {
  public static void main(String[] arguments) throws IOException {
    while (System.in.read() == '\n') {
      long start = System.nanoTime();
      Problem problem = Echowidth.parse(arguments[0]);
      double frequency = problem.frequencies().getFirst();
      try (Scatterer scatterer = new Scatterer(problem, frequency, Options.DEFAULT)) {
        if (scatterer.solve().runs().getFirst().unknowns() != 1000) {
          throw new IllegalStateException("the problem should have 1000 unknowns");
        }
      }
      System.out.println(1e-6 * (System.nanoTime() - start));
    }
  }
}
