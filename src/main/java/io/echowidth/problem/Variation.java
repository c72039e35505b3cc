package io.echowidth.problem;

import java.util.Objects;

/** How ε or μ varies over a body. Later releases add kinds, so give a switch over it a default. */
public sealed interface Variation permits Profile, Variation.Formula {

  /**
   * Expressions in x and y, which are the coordinates of the body's shape before it is placed. Loss
   * is a negative imaginary part.
   */
  record Formula(String real, String imag) implements Variation {
    public Formula {
      Objects.requireNonNull(real);
      Objects.requireNonNull(imag);
    }
  }
}
