package org.orbitsweep.engine.access;

import java.util.Arrays;

/** Picks one constellation's passes out of those of a fleet that holds several. */
public final class PassSelection {
  private final PassBuffer picked;

  // By satellite of the fleet, the range of its rows in the buffer of all passes.
  private final int[] firstRow;
  private final int[] endRow;

  /** The satellites that have rows, whose ranges must be emptied for the next buffer. */
  private final int[] seen;

  private int seenCount;
  private PassBuffer all;

  public PassSelection(int fleetSize, PassDetail detail) {
    picked = new PassBuffer(detail);
    all = picked;
    firstRow = new int[fleetSize];
    endRow = new int[fleetSize];
    seen = new int[fleetSize];
  }

  /** Takes the passes of the whole fleet over the next tile. */
  public void turnTo(PassBuffer passes) {
    for (int k = 0; k < seenCount; k++) {
      endRow[seen[k]] = firstRow[seen[k]];
    }
    seenCount = 0;
    all = passes;
    picked.nextSlabStart = passes.nextSlabStart;
    picked.hasSensorTags = passes.hasSensorTags;
    int[] satellites = passes.satellite;
    for (int row = 0; row < passes.size; ) {
      int satellite = satellites[row];
      seen[seenCount++] = satellite;
      firstRow[satellite] = row;
      while (row < passes.size && satellites[row] == satellite) {
        row++;
      }
      endRow[satellite] = row;
    }
  }

  /**
   * The passes of some satellites, which are numbered from 0 in the order given. The buffer is
   * valid until the next call.
   *
   * @param numbersInFleet each satellite's number in the fleet
   */
  public PassBuffer of(int[] numbersInFleet) {
    picked.size = 0;
    for (int satellite = 0; satellite < numbersInFleet.length; satellite++) {
      int first = firstRow[numbersInFleet[satellite]];
      int end = endRow[numbersInFleet[satellite]];
      if (first < end) {
        int row = picked.size;
        append(first, end);
        Arrays.fill(picked.satellite, row, picked.size, satellite);
      }
    }
    return picked;
  }

  private void append(int first, int end) {
    if (picked.hasPeaks() || picked.hasSensorTags) {
      picked.addAll(all, first, end);
      return;
    }
    int count = end - first;
    int row = picked.reserve(count);
    picked.size += count;
    System.arraycopy(all.site, first, picked.site, row, count);
    System.arraycopy(all.start, first, picked.start, row, count);
    System.arraycopy(all.end, first, picked.end, row, count);
  }
}
