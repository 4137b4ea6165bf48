package org.orbitsweep.jobs.input;

import java.io.Serializable;

/** A line of a file, counted from 1. */
public record SourceLine(String file, int line) implements Serializable {

  public BadInput error(String message) {
    return new BadInput(this + ": " + message);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
