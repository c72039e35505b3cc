package io.echowidth.bindings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Edits a 64-bit ELF library so that it and a host's libraries of the same kind never meet. */
final class PrivateElf {
  private static final int PT_DYNAMIC = 2;
  private static final long DT_SYMBOLIC = 16;
  private static final long DT_RELACOUNT = 0x6ffffff9;
  private static final int DYNAMIC_ENTRY_BYTES = 16;

  /** The program headers and the dynamic string table end well before this offset. */
  private static final int HEAD_BYTES = 2 << 20;

  private PrivateElf() {}

  /** Keeps the length, so that nothing in the file moves. */
  static String name(String original) {
    return "ew_" + original.substring("lib".length());
  }

  /**
   * Renames the library and those of its dependencies that are listed. The loader takes any loaded
   * library of the right name for a dependency, so a host that later asked for its own {@code
   * libopenblas.so.0} or {@code libgfortran.so.5} would otherwise be given ours.
   *
   * <p>Also marks it as {@code -Bsymbolic} does, so that it calls its own functions even where the
   * host has a BLAS, and still shares the host's {@code malloc}. {@code RTLD_DEEPBIND} would not.
   */
  static void isolate(Path library, List<String> names) throws IOException {
    try (FileChannel file =
        FileChannel.open(library, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer head = read(file, 0, Math.min(HEAD_BYTES, file.size()));
      String text = ISO_8859_1.decode(head.duplicate()).toString();
      for (String name : names) {
        text = text.replace(name + '\0', name(name) + '\0');
      }
      write(file, 0, ISO_8859_1.encode(text));
      markSymbolic(file, head);
    }
  }

  /** The mark takes the place of an entry that is only a hint to the loader. */
  private static void markSymbolic(FileChannel file, ByteBuffer head) throws IOException {
    int headers = (int) head.getLong(0x20);
    for (int i = 0; i < head.getShort(0x38); i++) {
      int header = headers + i * head.getShort(0x36);
      if (head.getInt(header) == PT_DYNAMIC) {
        long offset = head.getLong(header + 0x08);
        ByteBuffer dynamic = read(file, offset, head.getLong(header + 0x20));
        for (int at = 0; at < dynamic.limit(); at += DYNAMIC_ENTRY_BYTES) {
          if (dynamic.getLong(at) == DT_RELACOUNT) {
            write(file, offset, dynamic.putLong(at, DT_SYMBOLIC).putLong(at + Long.BYTES, 0));
            return;
          }
        }
      }
    }
    throw new IOException("a bundled library has no room to be marked as symbolic");
  }

  private static ByteBuffer read(FileChannel file, long offset, long size) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((int) size).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, offset + bytes.position()) < 0) {
        throw new IOException("a bundled library is cut short");
      }
    }
    return bytes.flip();
  }

  private static void write(FileChannel file, long offset, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      var _ = file.write(bytes, offset + bytes.position());
    }
  }
}
