package io.echowidth.io.outline;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a DXF file from before release 2007 writes names that are not ASCII. */
final class DxfCodePage {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The variable, its group code in text or in binary, and its value. */
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\\$DWGCODEPAGE[\\s\\x00]+[3\\x03][\\s\\x00]*([\\w-]+)");

  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:U\\+|M\\+([1-5]))(\\p{XDigit}{4})");

  /** The code pages that the digit of a \M+ escape counts. */
  private static final List<String> ASIAN = List.of("932", "950", "949", "1361", "936");

  private DxfCodePage() {}

  /** The code page that the start of a file declares, else Windows-1252. */
  static Charset of(String head) {
    Matcher declared = DECLARED.matcher(head);
    return declared.find() ? named(declared.group(1)) : WESTERN;
  }

  /** Replaces the escapes that stand for characters which the code page lacks. */
  static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
  }

  private static String character(MatchResult escape) {
    String page = escape.group(1);
    return page == null
        ? Character.toString(Integer.parseInt(escape.group(2), 16))
        : new String(
            HexFormat.of().parseHex(escape.group(2)), named(ASIAN.get(Integer.parseInt(page) - 1)));
  }

  private static Charset named(String name) {
    String page = name.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|DOS)_?", "");
    return Charset.forName(
        switch (page) {
          case "874", "932", "936", "949", "950", "1361" -> "ms" + page;
          case "GB2312" -> "ms936";
          case "KSC5601" -> "ms949";
          case "BIG5" -> "ms950";
          case "MACINTOSH", "MAC-ROMAN" -> "MacRoman";
          case "JOHAB" -> "ms1361";
          default -> ("cp" + page).replaceFirst("^cpISO[-_]?8859[-_]?", "ISO-8859-");
        },
        WESTERN);
  }
}
