package io.echowidth.io.text;

import io.echowidth.problem.InvalidProblemException;

/** Where in a file something was written. Line 0 stands for the whole file. */
public record Place(String file, int line) {
  private static final int QUOTED_LENGTH = 60;

  /** A piece of the user's text, cut short and made printable for a message. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ") + "'";
  }

  public InvalidProblemException invalid(String cause) {
    return new InvalidProblemException(this + ": " + cause);
  }

  /** Gives this place to an error, unless it already has one in this file. */
  public InvalidProblemException locate(InvalidProblemException error) {
    String message = String.valueOf(error.getMessage());
    return message.startsWith(file + ":")
        ? error
        : new InvalidProblemException(this + ": " + message, error);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
