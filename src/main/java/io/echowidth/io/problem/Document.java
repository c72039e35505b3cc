package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.problem.Problem;

/**
 * A problem, with what its text said that the problem itself does not keep.
 *
 * @param title the name of its file
 * @param unit that of its lengths
 */
public record Document(Problem problem, String title, LengthUnit unit) {
  /** One that no text describes, so its lengths are in metres. */
  public static Document of(Problem problem) {
    return new Document(problem, "problem", LengthUnit.M);
  }

  public Document with(Problem changed) {
    return new Document(changed, title, unit);
  }
}
