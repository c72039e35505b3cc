package io.echowidth.io.text;

import io.echowidth.problem.Complex;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Numbers as people and Fortran write them, and nothing else that Java would take for one. */
public final class Numbers {
  private Numbers() {}

  /**
   * The value of a decimal number with an optional E or D exponent, or NaN if the text is not one.
   * A typographic minus counts as a minus.
   */
  public static double real(String text) {
    String plain = plainSigns(text).strip();
    int start = skipSign(plain, 0);
    int end = skipDigits(plain, start);
    int digits = end - start;
    if (end < plain.length() && plain.charAt(end) == '.') {
      int point = end;
      end = skipDigits(plain, point + 1);
      digits += end - point - 1;
    }
    if (digits == 0) {
      return Double.NaN;
    }
    if (end < plain.length()) {
      int exponent = skipSign(plain, end + 1);
      if ("eEdD".indexOf(plain.charAt(end)) < 0
          || exponent == plain.length()
          || skipDigits(plain, exponent) < plain.length()) {
        return Double.NaN;
      }
      plain = plain.replace('d', 'e').replace('D', 'e');
    }
    return Double.parseDouble(plain) + 0.0;
  }

  /** Reads {@code 5}, {@code -2j}, {@code 5-0.5j}, {@code (5 - 0.5i)}, {@code 5-j0.5} or inf. */
  public static Optional<Complex> complex(String text) {
    String plain = plainSigns(text).strip().toLowerCase(Locale.ROOT);
    if (plain.startsWith("(") && plain.endsWith(")")) {
      plain = plain.substring(1, plain.length() - 1).strip();
    }
    if (Set.of("inf", ".inf", "+inf", "+.inf", "infinity", "∞").contains(plain)) {
      return Optional.of(Complex.of(Double.POSITIVE_INFINITY));
    }
    plain = plain.replace('i', 'j');
    int split = Math.max(plain.length() - 1, 0);
    while (split > 0
        && !(isSign(plain.charAt(split)) && "ed".indexOf(plain.charAt(split - 1)) < 0)) {
      split--;
    }
    boolean isReal = plain.indexOf('j') < 0;
    double re = isReal ? real(plain) : split == 0 ? 0 : real(plain.substring(0, split));
    double im = isReal ? 0 : imaginary(plain.substring(split));
    return Double.isFinite(re) && Double.isFinite(im)
        ? Optional.of(new Complex(re, im))
        : Optional.empty();
  }

  /** Replaces typographic minus signs and full-width characters with ASCII. */
  public static String plainSigns(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] == '−' || (plain[i] >= '\u2010' && plain[i] <= '\u2014')) {
        plain[i] = '-';
      } else if (plain[i] >= '！' && plain[i] <= '～') {
        plain[i] = (char) (plain[i] - '！' + '!');
      }
    }
    return new String(plain);
  }

  private static double imaginary(String term) {
    String body = term.substring(skipSign(term, 0)).strip();
    double size;
    if (body.equals("j")) {
      size = 1;
    } else if (body.endsWith("j")) {
      size = real(body.substring(0, body.length() - (body.endsWith("*j") ? 2 : 1)));
    } else if (body.startsWith("j")) {
      size = real(body.substring(body.startsWith("j*") ? 2 : 1));
    } else {
      size = Double.NaN;
    }
    return term.startsWith("-") ? -size : size;
  }

  private static boolean isSign(char c) {
    return c == '+' || c == '-';
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && isSign(text.charAt(at)) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
