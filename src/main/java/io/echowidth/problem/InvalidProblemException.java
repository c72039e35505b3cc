package io.echowidth.problem;

/** The input is wrong. The message names the place and the cause. */
public final class InvalidProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InvalidProblemException(String message) {
    super(message);
  }

  public InvalidProblemException(String message, Throwable cause) {
    super(message, cause);
  }
}
