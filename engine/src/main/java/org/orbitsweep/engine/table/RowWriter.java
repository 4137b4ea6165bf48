package org.orbitsweep.engine.table;

/**
 * Takes the rows of one table. Rows may be sorted onto shelves by their site. A sink stores each
 * shelf apart, so that a reader who wants one site can skip the other shelves.
 */
public interface RowWriter<B> {
  int SHELVES = 8;

  /** Takes the first rows of a batch, which the caller may then reuse. */
  void add(B batch, int rows, int shelf);

  default void add(B row) {
    add(row, 1, 0);
  }

  /** The shelf of a site. Each has one range of ids. */
  static int shelfOf(int siteId, int sites) {
    return (int) ((long) siteId * SHELVES / sites);
  }
}
