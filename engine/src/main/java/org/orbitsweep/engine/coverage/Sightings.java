package org.orbitsweep.engine.coverage;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.HighestElevations;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Window;

/**
 * All that statistics need to know of the passes over one tile in one slab. Those of different
 * satellites can be added together, in any order.
 */
public final class Sightings implements Serializable {
  // An edge is a long: its time since the slab's start, then the site, then 1 for a rise.
  static final int SITE_SHIFT = 1;
  static final int TIME_SHIFT = SITE_SHIFT + Integer.numberOfTrailingZeros(Tiling.LARGEST);

  int slab;
  int size;
  long[] edges = new long[0];
  int[] passCounts = new int[0];
  double[] peaks = new double[0];
  double[] elevations = new double[0];
  int[] directions = new int[0];
  int directionSamples;

  /** Replaces the contents with the passes that a survey has just found. */
  public void load(PassBuffer passes, int sites, int searchedSlab, Window window) {
    slab = searchedSlab;
    long slabStart = window.slabStart(slab);
    if (edges.length < 2 * passes.size) {
      edges = new long[3 * passes.size];
    }
    passCounts = new int[sites];
    peaks = new double[sites];
    Arrays.fill(peaks, HighestElevations.NONE);
    int count = 0;
    for (int pass = 0; pass < passes.size; pass++) {
      int site = passes.site[pass];
      long start = Math.max(0, passes.start[pass] - slabStart);
      long end = passes.end[pass] - slabStart;
      if (passes.covers(pass)) {
        edges[count++] = (start << TIME_SHIFT) | ((long) site << SITE_SHIFT) | 1;
        edges[count++] = (end << TIME_SHIFT) | ((long) site << SITE_SHIFT);
      }
      if (passes.isWhole(pass)) {
        passCounts[site]++;
        if (passes.peak[pass] > peaks[site]) {
          peaks[site] = passes.peak[pass];
        }
      }
    }
    size = count;
    elevations = new double[0];
    directions = new int[0];
  }

  /** Adds the samples that go with the passes. */
  public void load(HighestElevations samples) {
    elevations = samples.values();
  }

  public void load(Directions samples) {
    directions = samples.drain();
    directionSamples = samples.samples();
  }

  /** Drops the spare room, for one that is to be sent away. */
  public Sightings trim() {
    edges = Arrays.copyOf(edges, size);
    return this;
  }

  /** Adds the sightings of other satellites over the same tile in the same slab. */
  public void add(Sightings other) {
    if (edges.length < size + other.size) {
      edges = Arrays.copyOf(edges, 2 * (size + other.size));
    }
    System.arraycopy(other.edges, 0, edges, size, other.size);
    size += other.size;
    directions =
        IntStream.concat(Arrays.stream(directions), Arrays.stream(other.directions)).toArray();
    for (int site = 0; site < peaks.length; site++) {
      passCounts[site] += other.passCounts[site];
      peaks[site] = Math.max(peaks[site], other.peaks[site]);
    }
    for (int k = 0; k < elevations.length; k++) {
      elevations[k] = Math.max(elevations[k], other.elevations[k]);
    }
  }
}
