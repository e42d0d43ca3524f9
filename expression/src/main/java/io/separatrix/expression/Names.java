package io.separatrix.expression;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** What may name a variable, and which known name a mistaken one is nearest to. */
final class Names {
  private static final int MAX_VARIABLES = 100;

  private Names() {}

  static boolean canStart(char c) {
    return Character.isLetter(c) || c == '_';
  }

  static boolean canContinue(char c) {
    return canStart(c) || Character.isDigit(c);
  }

  static boolean isOperator(String word) {
    return switch (word) {
      case "and", "or", "not", "in" -> true;
      default -> false;
    };
  }

  static String requireVariable(String name) {
    boolean valid = !name.isEmpty() && canStart(name.charAt(0));
    for (int i = 1; valid && i < name.length(); i++) {
      valid = canContinue(name.charAt(i));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          Source.quote(name)
              + " cannot name a variable: use a letter, then letters, digits or '_'");
    }
    if (isOperator(name) || name.equals("pi") || name.equals("inf")) {
      throw new IllegalArgumentException(
          Source.quote(name) + " cannot name a variable: it is a word of the language");
    }
    return name;
  }

  /** Returns an immutable copy of the names of a space's axes. */
  static List<String> requireVariables(List<String> names) {
    if (names.isEmpty() || names.size() > MAX_VARIABLES) {
      throw new IllegalArgumentException(
          "a space has from 1 to " + MAX_VARIABLES + " variables, not " + names.size());
    }
    for (int i = 0; i < names.size(); i++) {
      if (names.indexOf(requireVariable(names.get(i))) < i) {
        throw new IllegalArgumentException(
            "the variable " + Source.quote(names.get(i)) + " is named twice");
      }
    }
    return List.copyOf(names);
  }

  /** Words the refusal of a name. Of equally near names, the first one wins. */
  static String unknown(String kind, String name, Collection<String> known) {
    String sought = Source.shorten(name.equals("ln") ? "log" : name);
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      int distance = distance(sought, Source.shorten(candidate));
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    String refusal = "unknown " + kind + " " + Source.quote(name);
    return known.isEmpty() ? refusal : refusal + "; did you mean " + Source.quote(nearest) + "?";
  }

  /** Counts insertions, deletions, changes and swaps of neighbours, whatever the letter case. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
