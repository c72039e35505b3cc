package io.echowidth.problem;

/** The input is sound, but the problem is too large for the memory allowed or is singular. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsolvableException(String message) {
    super(message);
  }

  public UnsolvableException(String message, Throwable cause) {
    super(message, cause);
  }
}
