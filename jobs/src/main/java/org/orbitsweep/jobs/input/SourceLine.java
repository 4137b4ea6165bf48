package org.orbitsweep.jobs.input;

import java.io.Serializable;

/** A line of a file, counted from 1, or a named place in what a program has handed over. */
public record SourceLine(String file, int line) implements Serializable {

  private static final int NO_LINE = -1;

  /** A place that is in no file, such as the key {@code sites[2].lat_deg}. */
  public static SourceLine named(String place) {
    return new SourceLine(place, NO_LINE);
  }

  public BadInput error(String message) {
    return new BadInput(this + ": " + message);
  }

  @Override
  public String toString() {
    return line == NO_LINE ? file : file + ":" + line;
  }
}
