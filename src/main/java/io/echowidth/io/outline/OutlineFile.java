package io.echowidth.io.outline;

import io.echowidth.io.text.Limits;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.InvalidProblemException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a geometry file: a point list, a Gmsh mesh or a DXF drawing. */
public final class OutlineFile {
  /**
   * How to read a file.
   *
   * @param smooth whether to lay splines through straight pieces, keeping real corners
   * @param closed whether outlines are solids or sheets, where that is not left to the file
   * @param group the one Gmsh physical group, DXF layer or part of a point list to take
   */
  public record Options(boolean smooth, Optional<Boolean> closed, Optional<String> group) {
    /** Everything in the file, as drawn. */
    public static final Options DEFAULT = new Options(false, Optional.empty(), Optional.empty());
  }

  /** A format shows within this many bytes. */
  private static final int HEAD = 16_384;

  private OutlineFile() {}

  /** Whether the name alone shows that a file is a geometry file. */
  public static boolean hasOutlineExtension(Path file) {
    return Set.of("dat", "csv", "msh", "dxf").contains(extension(file.toString()));
  }

  /** Whether a path names a geometry file rather than a problem file. */
  public static boolean isOutline(Path file) {
    String extension = extension(file.toString());
    if (Set.of("yaml", "yml", "json").contains(extension) || !Files.isRegularFile(file)) {
      return false;
    }
    return hasOutlineExtension(file)
        || !Pattern.compile("(?i)\\b(objects|excitation)[\"']?\\s{0,9}:")
            .matcher(
                latin(TextFile.bytes(file, Limits.OUTLINE_BYTES), Limits.TEXT_BYTES)
                    .replace("\0", ""))
            .find();
  }

  /**
   * Reads a file, whose format is found from its contents.
   *
   * @throws InvalidProblemException if it cannot be read or is damaged
   */
  public static ImportedOutline read(Path file, Options options) {
    return parse(TextFile.bytes(file, Limits.OUTLINE_BYTES), file.toString(), options);
  }

  static ImportedOutline parse(byte[] bytes, String name, Options options) {
    Findings findings = new Findings(name);
    try {
      return parse(bytes, findings, options);
    } catch (InvalidProblemException e) {
      throw findings.at(0).locate(e);
    }
  }

  private static ImportedOutline parse(byte[] bytes, Findings findings, Options options) {
    String head = latin(bytes, HEAD);
    if (DxfTags.isBinary(head)) {
      return new DxfOutline(DxfTags.binary(bytes, head, findings), options, findings)
          .read("DXF, binary");
    }
    if (finds("^\\$MeshFormat\\s+\\S+ 1 ", head)) {
      return new GmshOutline(bytes, findings).read(options);
    }
    refuseOthers(head, findings);
    String text = TextFile.decode(bytes, findings.file(), DxfCodePage.of(head));
    head = text.substring(0, Math.min(text.length(), HEAD));
    String extension = extension(findings.file());
    if (finds("(?mi)^[ \\t]*\\$MeshFormat", head)) {
      return new GmshOutline(text.getBytes(StandardCharsets.UTF_8), findings).read(options);
    } else if (extension.equals("dxf") || finds("(?mi)^ {0,9}0 *\\n *SECTION *$", head)) {
      return new DxfOutline(DxfTags.text(text, findings), options, findings).read("DXF");
    } else if (extension.equals("msh")) {
      throw findings
          .at(0)
          .invalid("no $MeshFormat section; save the mesh in Gmsh's format 4.1 or 2.2");
    }
    return new PointList(options, findings).read(text);
  }

  /** Their numbers would otherwise be taken for points, or the file for noise. */
  private static void refuseOthers(String head, Findings findings) {
    String extension = extension(findings.file());
    if (finds("^AC1\\d{3}\\x00", head) || extension.equals("dwg")) {
      throw findings.at(0).invalid("this is a DWG drawing; save it as DXF");
    } else if (extension.equals("geo")) {
      throw findings
          .at(0)
          .invalid("this is a Gmsh script; mesh it with gmsh -1 and name the .msh file");
    } else if (Set.of("svg", "stl", "step", "stp", "iges", "igs", "obj", "pdf")
        .contains(extension)) {
      throw findings.at(0).invalid("this format is not read; export the cross-section as DXF");
    }
  }

  private static boolean finds(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).find();
  }

  private static String latin(byte[] bytes, int most) {
    return new String(bytes, 0, Math.min(bytes.length, most), StandardCharsets.ISO_8859_1);
  }

  private static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
