package io.echowidth.io.results;

import io.echowidth.linalg.ComplexMatrix;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Exports matrices in NumPy's format, version 1.0, column by column as they lie in memory. */
final class MatrixFiles {
  private static final int HEADER_BYTES = 128;

  private final Path directory;
  private final Map<String, String> names = new HashMap<>();

  MatrixFiles(Path directory) {
    this.directory = directory;
  }

  static boolean isName(String name) {
    return name.startsWith("matrix") && name.matches("matrix(-\\d+-[a-z]+)?\\.npy");
  }

  /**
   * Writes a system's matrix, in place of that of a coarser mesh.
   *
   * @param position the frequency's place in the sweep, counted from 0
   */
  void write(int position, String fields, ComplexMatrix matrix) throws IOException {
    String name = names.get(fields);
    if (name == null) {
      String suffix = fields.toLowerCase(Locale.ROOT).replace("+", "");
      boolean first = position == 0 && names.isEmpty();
      name = first ? "matrix.npy" : "matrix-" + (position + 1) + "-" + suffix + ".npy";
      names.put(fields, name);
    }
    try (FileChannel file =
        FileChannel.open(
            directory.resolve(name),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      writeFully(file, header(matrix));
      for (int column = 0; column < matrix.columns(); column++) {
        long bytes = matrix.rows() * ComplexMatrix.ENTRY_BYTES;
        writeFully(
            file, matrix.segment().asSlice(matrix.byteOffset(0, column), bytes).asByteBuffer());
      }
      file.force(false);
    }
  }

  /** The files of the present frequency, by the fields of their systems; then starts the next. */
  Map<String, String> endFrequency() {
    Map<String, String> written = Map.copyOf(names);
    names.clear();
    return written;
  }

  private static ByteBuffer header(ComplexMatrix matrix) {
    String order = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN ? "<" : ">";
    String shape = "(" + matrix.rows() + ", " + matrix.columns() + ")";
    String text = "{'descr': '" + order + "c16', 'fortran_order': True, 'shape': " + shape + ", }";
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
    header.putShort((short) (header.remaining() - Short.BYTES));
    String padding = " ".repeat(header.remaining() - text.length() - 1) + "\n";
    return header.put((text + padding).getBytes(StandardCharsets.US_ASCII)).flip();
  }

  private static void writeFully(FileChannel file, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }
}
