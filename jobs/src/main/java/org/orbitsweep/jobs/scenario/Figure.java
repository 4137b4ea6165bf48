package org.orbitsweep.jobs.scenario;

/** A numeric column of the summary. */
public record Figure(String name, Type type) {

  /** How it is stored. */
  public enum Type {
    INT,
    LONG,
    DOUBLE
  }
}
