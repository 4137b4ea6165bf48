package org.orbitsweep.jobs.export;

import java.util.Locale;

/** What a column of ids can refer to. Each has a table that gives its name. */
enum Subject {
  SATELLITE,
  SITE,
  STATION;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String table() {
    return word() + "s";
  }

  String idColumn() {
    return word() + "_id";
  }

  /**
   * Whether a column holds this subject's ids, with or without a prefix, as in {@code
   * other_satellite_id}.
   */
  boolean isReferredToBy(String column) {
    return column.equals(idColumn()) || column.endsWith("_" + idColumn());
  }
}
