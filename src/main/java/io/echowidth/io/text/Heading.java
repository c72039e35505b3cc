package io.echowidth.io.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's title, such as {@code X (mm)}: a name in lower case, and the unit in brackets. */
public record Heading(String name, String unit) {
  private static final Pattern UNIT = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]$");

  public static Heading of(String cell) {
    Matcher unit = UNIT.matcher(cell);
    boolean found = unit.find();
    String name = found ? cell.substring(0, unit.start()) : cell;
    return new Heading(
        name.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_'),
        found ? unit.group(1).strip() : "");
  }
}
