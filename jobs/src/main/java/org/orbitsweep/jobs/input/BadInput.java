package org.orbitsweep.jobs.input;

import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave, which ends the command with status 2. */
public final class BadInput extends RuntimeException implements Caller.Message {
  private static final int MOST_LISTED = 10;

  private final transient Caller.@Nullable Message wording;

  public BadInput(String message) {
    super(message);
    wording = null;
  }

  /** For a message that names an option. {@link #getMessage} gives the command's spelling. */
  public BadInput(Caller.Message wording) {
    super(wording.messageFor(Caller.COMMAND));
    this.wording = wording;
  }

  @Override
  public String messageFor(Caller caller) {
    return wording == null ? String.valueOf(getMessage()) : wording.messageFor(caller);
  }

  /** A user's text, cut and cleaned so that it can stand in a message of one line. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }

  /** The first few of a list of texts, each quoted, and the count of the rest. */
  public static String list(Collection<String> texts) {
    return texts.stream().limit(MOST_LISTED).map(BadInput::quote).collect(Collectors.joining(", "))
        + (texts.size() > MOST_LISTED ? " and " + (texts.size() - MOST_LISTED) + " more" : "");
  }
}
