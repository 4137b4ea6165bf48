package org.orbitsweep.jobs.parquet;

import java.io.Serializable;

/** A finished file of a table, by its name in the staging folder. */
public record PartFile(String table, String name, long rows) implements Serializable {
  /**
   * The suffix of a file's name until the commit, so that no reader mistakes the file for part of a
   * table.
   */
  public static final String SUFFIX = ".part";
}
