package org.orbitsweep.jobs.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
final class Spelling {
  private Spelling() {}

  /** A sentence that offers the nearest word, and all of them if none is near. */
  static String advice(String wrong, List<String> words) {
    String typed = wrong.substring(0, Math.min(wrong.length(), 60)).toLowerCase(Locale.ROOT);
    Function<String, Integer> distance = word -> distance(typed, word.toLowerCase(Locale.ROOT));
    String nearest = words.stream().min(Comparator.comparing(distance)).orElseThrow();
    String offer = "Did you mean " + nearest + "?";
    return distance.apply(nearest) <= 1 + nearest.length() / 4
        ? offer
        : offer + " The choices are: " + String.join(", ", words) + ".";
  }

  /** Levenshtein's distance, but 2 at most for a word whose end, such as its unit, was left off. */
  private static int distance(String typed, String word) {
    int[] row = IntStream.rangeClosed(0, word.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= word.length(); j++) {
        int replace = diagonal + (typed.charAt(i - 1) == word.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    int edits = row[word.length()];
    return typed.length() > 2 && word.startsWith(typed) ? Math.min(edits, 2) : edits;
  }
}
