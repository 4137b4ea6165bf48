package org.orbitsweep.jobs.input;

/** A fault in what the user gave, which ends the command with status 2. */
public final class BadInput extends RuntimeException {
  public BadInput(String message) {
    super(message);
  }

  /** A user's text, cut and cleaned so that it can stand in a message of one line. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }
}
