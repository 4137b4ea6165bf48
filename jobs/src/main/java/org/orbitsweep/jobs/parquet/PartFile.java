package org.orbitsweep.jobs.parquet;

import java.io.Serializable;

/** A finished file of a table, by its name in the staging folder. */
public record PartFile(String table, String name, long rows) implements Serializable {
  /** What its name ends in until it is committed, so that no reader takes it for a table's. */
  public static final String SUFFIX = ".part";
}
