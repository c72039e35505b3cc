package io.echowidth.io.problem;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that was probably meant. */
final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private Spelling() {}

  static String nearest(String word, Collection<String> known) {
    String typed = word.substring(0, Math.min(word.length(), LONGEST_COMPARED));
    typed = typed.toLowerCase(Locale.ROOT);
    String best = "";
    double least = Double.POSITIVE_INFINITY;
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      boolean shortened = typed.length() > 2 && lower.startsWith(typed);
      double score =
          shortened ? 0.2 : distance(typed, lower) / (double) (typed.length() + lower.length());
      if (score < least) {
        least = score;
        best = candidate;
      }
    }
    return best;
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
