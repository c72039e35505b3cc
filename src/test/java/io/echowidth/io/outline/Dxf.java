package io.echowidth.io.outline;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes DXF files from words that are group codes and values in turn. */
final class Dxf {
  private Dxf() {}

  static String line(double x0, double y0, double x1, double y1) {
    return "0 LINE 10 " + x0 + " 20 " + y0 + " 11 " + x1 + " 21 " + y1 + " ";
  }

  static String drawing(String blocks, String entities) {
    return "999 note 0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS "
        + blocks
        + " 0 ENDSEC 0 SECTION 2 ENTITIES "
        + entities
        + " 0 ENDSEC 0 EOF";
  }

  static String text(String blocks, String entities) {
    return drawing(blocks, entities).replaceAll("\\s+", "\r\n");
  }

  static String text(String entities) {
    return text("", entities);
  }

  static byte[] binary(String blocks, String entities, boolean release12) {
    ByteBuffer out = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
    out.put(Outlines.bytes("AutoCAD Binary DXF\r\n\u001a\0"));
    String[] words = drawing(blocks, entities).split("\\s+", -1);
    // A binary file has no comments.
    for (int i = 2; i < words.length; i += 2) {
      int code = Integer.parseInt(words[i]);
      if (release12) {
        out.put((byte) code);
      } else {
        out.putShort((short) code);
      }
      if (code < 10) {
        out.put(Outlines.bytes(words[i + 1] + "\0"));
      } else if (code < 60 || code >= 210) {
        out.putDouble(Double.parseDouble(words[i + 1]));
      } else if (code < 90) {
        out.putShort(Short.parseShort(words[i + 1]));
      } else {
        out.putInt(Integer.parseInt(words[i + 1]));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
