package org.orbitsweep.jobs.input;

import java.util.Collection;
import java.util.stream.Collectors;

/** A fault in what the user gave, which ends the command with status 2. */
public final class BadInput extends RuntimeException {
  private static final int MOST_LISTED = 10;

  public BadInput(String message) {
    super(message);
  }

  /** A user's text, cut and cleaned so that it can stand in a message of one line. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }

  /**
   * The first few of a list of texts, each quoted, and the count of the rest.
   */
  public static String list(Collection<String> texts) {
    return texts.stream().limit(MOST_LISTED).map(BadInput::quote).collect(Collectors.joining(", "))
        + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
  }
}
