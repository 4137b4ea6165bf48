package org.orbitsweep.engine.table;

/**
 * Takes the rows of one table. The sites are divided into {@link #SITE_RANGES} ranges of ids. A
 * sink stores the rows of each range apart, so that a reader who wants one site can skip the other
 * ranges.
 */
public interface RowWriter<B> {
  int SITE_RANGES = 8;

  /** Takes the first rows of a batch, which the caller may then reuse. */
  void add(B batch, int rows, int siteRange);

  default void add(B row) {
    add(row, 1, 0);
  }

  /** The index of the range that holds a site's id, among so many sites. */
  static int siteRangeOf(int siteId, int sites) {
    return (int) ((long) siteId * SITE_RANGES / sites);
  }
}
