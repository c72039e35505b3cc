package io.echowidth.io.outline;

import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.problem.InvalidProblemException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The numbers of a Gmsh file, which come in the same order whether as text or as bytes. */
final class GmshInput {
  private final ByteBuffer data;
  private final Findings findings;
  private boolean binary;
  private int sizeBytes = Long.BYTES;
  private int line = 1;
  private String section = "$MeshFormat";

  GmshInput(byte[] bytes, Findings findings) {
    data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.findings = findings;
  }

  /** Reads the integer 1, which shows the byte order, and goes on in binary. */
  void startBinary(int bytesOfSize) {
    restOfLine();
    binary = true;
    sizeBytes = bytesOfSize;
    int one = integer();
    if (one == Integer.reverseBytes(1)) {
      data.order(ByteOrder.BIG_ENDIAN);
    } else if (one != 1) {
      throw invalid("the binary data is damaged, as by a transfer in text mode");
    }
  }

  boolean isBinary() {
    return binary;
  }

  /** The line, or 0 in a binary file. */
  int line() {
    return binary ? 0 : line;
  }

  /** The next section's name in lower case, or the empty string at the end of the file. */
  String nextSection() {
    for (String word = word(); !word.isEmpty(); word = word()) {
      restOfLine();
      if (word.startsWith("$")) {
        section = word;
        return word.substring(1).toLowerCase(Locale.ROOT);
      }
    }
    return "";
  }

  void endSection() {
    if (!isEnd(requiredWord())) {
      throw invalid("the section does not end where its counts say it should");
    }
  }

  void skipSection() {
    String word;
    do {
      word = requiredWord();
    } while (!isEnd(word));
  }

  private boolean isEnd(String word) {
    return word.equalsIgnoreCase("$End" + section.substring(1));
  }

  String restOfLine() {
    int start = data.position();
    while (data.hasRemaining()) {
      if (data.get() == '\n') {
        line++;
        break;
      }
    }
    return new String(data.array(), start, data.position() - start, StandardCharsets.UTF_8).strip();
  }

  /** A number that is text even in a binary file. */
  double textReal() {
    String word = requiredWord();
    double value = Numbers.real(word);
    if (Double.isNaN(value)) {
      throw invalid("expected a number, not " + Place.quote(word));
    }
    return value;
  }

  long textWhole() {
    double value = textReal();
    if (value % 1 != 0) {
      throw invalid("expected a whole number, not " + value);
    }
    return (long) value;
  }

  int integer() {
    return binary ? need(Integer.BYTES).getInt() : (int) textWhole();
  }

  /** A number of the type size_t. */
  long size() {
    if (!binary) {
      return textWhole();
    }
    return sizeBytes == Long.BYTES ? need(Long.BYTES).getLong() : integer();
  }

  double real() {
    return binary ? need(Double.BYTES).getDouble() : textReal();
  }

  void skipReals(int count) {
    for (int i = 0; i < count; i++) {
      real();
    }
  }

  /** Checks a count before anything is allocated for it. */
  int count(long value) {
    if (value < 0 || value > data.remaining()) {
      throw invalid("a count of " + value + " cannot be right; the file is damaged or cut short");
    }
    return (int) value;
  }

  InvalidProblemException invalid(String cause) {
    String where = "in " + section + (binary ? " at byte " + data.position() : "");
    return findings.at(line()).invalid(where + ": " + cause);
  }

  private ByteBuffer need(int bytes) {
    if (data.remaining() < bytes) {
      throw invalid("the file is cut short");
    }
    return data;
  }

  private String requiredWord() {
    String word = word();
    if (word.isEmpty()) {
      throw invalid("the file is cut short");
    }
    return word;
  }

  private String word() {
    byte[] bytes = data.array();
    int at = data.position();
    for (; at < bytes.length && (bytes[at] & 0xff) <= ' '; at++) {
      line += bytes[at] == '\n' ? 1 : 0;
    }
    int start = at;
    while (at < bytes.length && (bytes[at] & 0xff) > ' ') {
      at++;
    }
    data.position(at);
    return new String(bytes, start, at - start, StandardCharsets.UTF_8);
  }
}
