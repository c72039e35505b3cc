package io.echowidth.io.outline;

import io.echowidth.io.text.Numbers;
import io.echowidth.io.text.Place;
import io.echowidth.problem.InvalidProblemException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pairs of group code and value of which a DXF file is made, from text or from binary. */
abstract class DxfTags {
  /** A group code and its value; the line is 0 in a binary file. */
  record Tag(int code, String value, int line) {}

  private static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";
  private static final Pattern UTF8_VERSION = Pattern.compile("AC10(2[1-9]|[3-9]\\d)");

  /** The next tag, or null at the end of the file. */
  abstract @Nullable Tag next();

  static boolean isBinary(String head) {
    return head.startsWith(SENTINEL);
  }

  static DxfTags binary(byte[] bytes, String head, Findings findings) {
    Charset charset =
        UTF8_VERSION.matcher(head).find() ? StandardCharsets.UTF_8 : DxfCodePage.of(head);
    return new Binary(bytes, charset, findings);
  }

  static DxfTags text(String text, Findings findings) {
    return new Text(text.lines().iterator(), findings);
  }

  private static final class Text extends DxfTags {
    private final Iterator<String> lines;
    private final Findings findings;
    private int line;

    Text(Iterator<String> lines, Findings findings) {
      this.lines = lines;
      this.findings = findings;
    }

    @Override
    @Nullable Tag next() {
      String code = "";
      while (code.isEmpty() && lines.hasNext()) {
        code = lines.next().strip();
        line++;
      }
      if (!lines.hasNext()) {
        return null;
      }
      double number = Numbers.real(code);
      if (number % 1 != 0 || code.contains(".")) {
        throw findings.at(line).invalid("expected a DXF group code, not " + Place.quote(code));
      }
      return new Tag((int) number, lines.next().strip(), ++line);
    }
  }

  private static final class Binary extends DxfTags {
    private final ByteBuffer data;
    private final Charset charset;
    private final Findings findings;
    private final boolean narrowCodes;

    Binary(byte[] bytes, Charset charset, Findings findings) {
      data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length());
      this.charset = charset;
      this.findings = findings;
      // Before release 13 a code is one byte, so that the S of SECTION comes second.
      narrowCodes = data.remaining() > 1 && bytes[SENTINEL.length() + 1] == 'S';
    }

    @Override
    @Nullable Tag next() {
      if (!data.hasRemaining()) {
        return null;
      }
      try {
        int code = narrowCodes ? Byte.toUnsignedInt(data.get()) : data.getShort();
        code = narrowCodes && code == 255 ? data.getShort() : code;
        return new Tag(code, value(code), 0);
      } catch (BufferUnderflowException e) {
        throw new InvalidProblemException(findings.at(0) + ": the file is cut short", e);
      }
    }

    private String value(int code) {
      if (within(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
        return Double.toString(data.getDouble());
      } else if (within(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
        return Integer.toString(data.getShort());
      } else if (within(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
        return Integer.toString(data.getInt());
      } else if (within(code, 160, 169)) {
        return Long.toString(data.getLong());
      } else if (within(code, 290, 299)) {
        return Integer.toString(data.get());
      } else if (within(code, 310, 319, 1004, 1004)) {
        data.get(new byte[Byte.toUnsignedInt(data.get())]);
        return "";
      } else if (!within(code, 0, 1071)) {
        throw findings
            .at(0)
            .invalid("no group code at byte " + data.position() + "; the file is damaged");
      }
      int start = data.position();
      int length = 0;
      while (data.get() != 0) {
        length++;
      }
      return new String(data.array(), start, length, charset).strip();
    }

    private static boolean within(int code, int... ranges) {
      for (int i = 0; i < ranges.length; i += 2) {
        if (code >= ranges[i] && code <= ranges[i + 1]) {
          return true;
        }
      }
      return false;
    }
  }
}
