package io.echowidth.linalg;

/** A system has no unique solution, or holds an entry that is not a finite number. */
public final class SingularMatrixException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SingularMatrixException(String message) {
    super(message);
  }
}
