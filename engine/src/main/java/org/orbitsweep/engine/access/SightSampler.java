package org.orbitsweep.engine.access;

import org.orbitsweep.engine.earth.Window;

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

  final void begin(Tile tile, long slabStart, long slabEnd) {
    firstSample = Window.samplesBefore(slabStart, stepMicros);
    samples = (int) (Window.samplesBefore(slabEnd, stepMicros) - firstSample);
    begin(tile);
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
