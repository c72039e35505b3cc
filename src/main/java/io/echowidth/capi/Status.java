package io.echowidth.capi;

import io.echowidth.bindings.NativeLibraryException;
import io.echowidth.problem.InvalidProblemException;
import io.echowidth.problem.UnsolvableException;
import java.util.concurrent.CancellationException;

/** The values of {@code ew_status}. */
enum Status {
  OK(0),
  BAD_ARGUMENT(1),
  BAD_PROBLEM(2),
  UNSOLVABLE(3),
  SHORT_BUFFER(4),
  CANCELLED(5),
  UNAVAILABLE(6),
  INTERNAL_ERROR(7);

  final int code;

  Status(int code) {
    this.code = code;
  }

  static Status of(Throwable failure) {
    return switch (failure) {
      case Refusal refusal -> refusal.status;
      case InvalidProblemException _ -> BAD_PROBLEM;
      case UnsolvableException _, OutOfMemoryError _ -> UNSOLVABLE;
      case CancellationException _ -> CANCELLED;
      case NativeLibraryException _ -> UNAVAILABLE;
      default -> INTERNAL_ERROR;
    };
  }

  /** Returns an exception that ends the call with this status. */
  RuntimeException because(String message) {
    return new Refusal(this, message);
  }

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Status status;

    Refusal(Status status, String message) {
      super(message);
      this.status = status;
    }
  }
}
