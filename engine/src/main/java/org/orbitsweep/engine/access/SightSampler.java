package org.orbitsweep.engine.access;

import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.propagation.Arcs;

/** Looks at every satellite in view of every site at the times 0, step, 2 step and so on. */
public abstract class SightSampler {
  private final long stepMicros;
  private long firstSample;
  private int samples;

  protected SightSampler(long stepMicros) {
    this.stepMicros = stepMicros;
  }

  /** Starts on a tile in a slab. */
  protected abstract void begin(Tile tile);

  /**
   * Takes one sight.
   *
   * @param sample its number within the slab
   */
  protected abstract void take(int site, int satellite, int sample, long micros, LineOfSight sight);

  /** How many samples the slab holds. */
  public final int samples() {
    return samples;
  }

  final void sample(PassBuffer passes, Arcs arcs, Tile tile, long slabStart, long slabEnd) {
    firstSample = Window.samplesBefore(slabStart, stepMicros);
    samples = (int) (Window.samplesBefore(slabEnd, stepMicros) - firstSample);
    begin(tile);
    LineOfSight sight = new LineOfSight();
    for (int pass = 0, first = 0; pass < passes.size; pass++) {
      while (first < arcs.size() && arcs.rank(first) < passes.rank[pass]) {
        first++;
      }
      for (int arc = first;
          passes.covers(pass) && arc < arcs.size() && arcs.rank(arc) == passes.rank[pass];
          arc++) {
        long start = Math.max(passes.start[pass], arcs.start(arc));
        long end = Math.min(passes.end[pass], arcs.end(arc));
        if (start < end) {
          sample(
              passes.site[pass],
              passes.satellite[pass],
              start,
              end,
              sight.load(arcs, arc, tile, passes.site[pass]));
        }
      }
    }
  }

  /** Takes the samples from {@code start} to before {@code end}. */
  final void sample(int site, int satellite, long start, long end, LineOfSight sight) {
    for (long sample = Window.samplesBefore(start, stepMicros);
        sample * stepMicros < end;
        sample++) {
      take(site, satellite, (int) (sample - firstSample), sample * stepMicros, sight);
    }
  }
}
