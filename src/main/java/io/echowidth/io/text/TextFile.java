package io.echowidth.io.text;

import io.echowidth.problem.InvalidProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one place where files are read and bytes become text. */
public final class TextFile {
  private TextFile() {}

  /** Reads and decodes a file of at most {@code limit} bytes. */
  public static String read(Path file, int limit) {
    return decode(bytes(file, limit), file.toString());
  }

  /** Reads a file, or a pipe, of at most {@code limit} bytes. */
  public static byte[] bytes(Path file, int limit) {
    Place place = new Place(file.toString(), 0);
    if (Files.isDirectory(file)) {
      throw place.invalid("this is a directory, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
      throw place.invalid("the file is larger than the limit of " + (limit >> 20) + " MiB");
    } catch (NoSuchFileException e) {
      throw new InvalidProblemException(place + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new InvalidProblemException(place + ": no permission to read the file", e);
    } catch (IOException e) {
      throw new InvalidProblemException(place + ": cannot read the file: " + e.getMessage(), e);
    }
  }

  /** Decodes text that declares no code page, with Windows-1252 for what is not Unicode. */
  public static String decode(byte[] bytes, String name) {
    return decode(bytes, name, Charset.forName("windows-1252"));
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else in a
   * legacy code page. Digits and keys are the same in every code page, so only names depend on
   * that.
   */
  public static String decode(byte[] bytes, String name, Charset legacy) {
    String text = clean(guess(bytes, legacy));
    if (text.indexOf('\0') >= 0) {
      boolean workbook = text.startsWith("PK") || bytes[0] == (byte) 0xd0;
      throw new Place(name, 0)
          .invalid(
              workbook
                  ? "this is a spreadsheet or an archive; save the data as CSV or plain text"
                  : "this is not a text file");
    }
    return text;
  }

  /** Ends every line with a line feed, and drops or replaces characters that cannot be seen. */
  public static String clean(String text) {
    int end = text.length();
    // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
    while (end > 0 && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
      end--;
    }
    return text.substring(0, end)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("\ufeff", "")
        .replace("\u200b", "")
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2009', ' ')
        .replace('\u3000', ' ');
  }

  /** Whether bytes are Unicode text, whose meaning does not depend on a code page. */
  public static boolean isUnicode(byte[] bytes) {
    return wideCharset(bytes) != null
        || Arrays.equals(
            bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
  }

  private static String guess(byte[] bytes, Charset legacy) {
    boolean marked = bytes.length >= 3 && ByteBuffer.wrap(bytes).getShort() == (short) 0xefbb;
    Charset narrow = marked || isUnicode(bytes) ? StandardCharsets.UTF_8 : legacy;
    return new String(bytes, Objects.requireNonNullElse(wideCharset(bytes), narrow));
  }

  /** Without a mark, the zero bytes of Latin characters give the width and the byte order away. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int first = ByteBuffer.wrap(bytes).getInt();
    int[] zeros = new int[4];
    int groups = Math.min(bytes.length / 4, 1024);
    for (int i = 0; i < 4 * groups; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int pattern = 0;
    for (int count : zeros) {
      pattern = 2 * pattern + (2 * count > groups ? 1 : 0);
    }
    if (first == 0xfffe0000 || pattern == 0b0111) {
      return StandardCharsets.UTF_32LE;
    } else if (first == 0x0000feff || pattern == 0b1110) {
      return StandardCharsets.UTF_32BE;
    } else if (first >>> 16 == 0xfffe || pattern == 0b0101) {
      return StandardCharsets.UTF_16LE;
    }
    return first >>> 16 == 0xfeff || pattern == 0b1010 ? StandardCharsets.UTF_16BE : null;
  }
}
