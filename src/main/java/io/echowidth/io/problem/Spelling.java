package io.echowidth.io.problem;

import io.echowidth.io.text.Place;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the word that was meant. A wrong guess leads to wrong physics, so in doubt it makes none.
 */
final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  /** Shorter words, such as pvc and pec, differ in meaning by one letter. */
  private static final int SHORTEST_MISTYPED = 4;

  /** From this length on, a word may have two slips. */
  private static final int SHORTEST_WITH_TWO = 8;

  private Spelling() {}

  /** The end of a sentence about an unknown word: "; did you mean 'radius'?", or a full stop. */
  static String hint(String word, Collection<String> known) {
    String typed = word.substring(0, Math.min(word.length(), LONGEST_COMPARED));
    String plain = typed.toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    return Synonyms.hint(plain, known)
        .or(() -> nearest(plain, known).map(Spelling::question))
        .map(hint -> "; " + hint + (hint.endsWith("?") ? "" : "."))
        .orElse(".");
  }

  static String question(String meant) {
    return "did you mean " + Place.quote(meant) + "?";
  }

  private static Optional<String> nearest(String typed, Collection<String> known) {
    int most = typed.length() < SHORTEST_MISTYPED ? 0 : typed.length() < SHORTEST_WITH_TWO ? 1 : 2;
    for (int slips = 0; slips <= most; slips++) {
      int allowed = slips;
      List<String> near = known.stream().filter(each -> distance(typed, each) == allowed).toList();
      if (!near.isEmpty()) {
        return only(near);
      }
    }
    return only(
        known.stream().filter(each -> typed.length() > 2 && each.startsWith(typed)).toList());
  }

  private static Optional<String> only(List<String> words) {
    return words.size() == 1 ? Optional.of(words.getFirst()) : Optional.empty();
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
