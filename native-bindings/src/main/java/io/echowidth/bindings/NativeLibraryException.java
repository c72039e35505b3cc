package io.echowidth.bindings;

/** LAPACK cannot be loaded. The message says why, in words meant for the user. */
public final class NativeLibraryException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  NativeLibraryException(String message) {
    super(message);
  }

  NativeLibraryException(String message, Throwable cause) {
    super(message, cause);
  }
}
