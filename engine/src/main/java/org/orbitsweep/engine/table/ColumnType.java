package org.orbitsweep.engine.table;

/** The types of the tables' columns. */
public enum ColumnType {
  BOOLEAN,
  INT,
  LONG,
  /** Unix microseconds. */
  TIME,
  DOUBLE,
  TEXT
}
