package io.echowidth.store;

import io.echowidth.problem.Excitation;
import io.echowidth.problem.Problem;
import io.echowidth.problem.Source;
import io.echowidth.result.FarField;
import java.util.List;

/** Makes a response's scattered far field total, for the writers, which know nothing of sources. */
public interface TotalPatterns {
  /** Whether a problem's sources have a far field of their own. */
  static boolean existFor(Problem problem) {
    return switch (problem.source()) {
      case Excitation.LineSource _, Source.LineSources _, Source.LineArray _ -> true;
      default -> false;
    };
  }

  /** Adds to some of the far fields of a response, which is given by its place in the solution. */
  List<FarField> total(double frequency, int response, List<FarField> scattered);
}
