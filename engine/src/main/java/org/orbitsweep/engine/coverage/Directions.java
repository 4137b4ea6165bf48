package org.orbitsweep.engine.coverage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.SightSampler;
import org.orbitsweep.engine.access.Tile;

/**
 * The direction of every satellite in view, at each site of a tile and each sample of a slab.
 *
 * <p>Each is rounded to 2⁻²⁰. Sums of their products are then exact, so the dilutions of precision
 * do not depend on the order in which satellites come.
 */
public final class Directions extends SightSampler {
  private static final double SCALE = 1 << 20;

  /** The ints of one sight: its site × the samples + its sample, and then east, north and up. */
  static final int SIGHT = 4;

  private IntStream.Builder sights = IntStream.builder();

  public Directions(long stepMicros) {
    super(stepMicros);
  }

  int[] drain() {
    return sights.build().toArray();
  }

  @Override
  protected void begin(Tile tile) {
    sights = IntStream.builder();
  }

  @Override
  protected void take(int site, int satellite, int sample, long micros, LineOfSight sight) {
    double east = sight.east(micros / 1e6);
    double north = sight.north(micros / 1e6);
    double up = sight.up(micros / 1e6);
    double scale = SCALE / Math.sqrt(east * east + north * north + up * up);
    sights
        .add(site * samples() + sample)
        .add((int) Math.rint(east * scale))
        .add((int) Math.rint(north * scale))
        .add((int) Math.rint(up * scale));
  }

  /** Gives each site's samples to its fold, in order of time. */
  static void fold(int[] sights, int samples, DopFold[] folds) {
    long[] order = new long[sights.length / SIGHT];
    Arrays.setAll(order, k -> ((long) sights[SIGHT * k] << 32) | k);
    Arrays.sort(order);
    Dop dop = new Dop();
    for (int k = 0; k < order.length; k++) {
      int at = SIGHT * (int) order[k];
      dop.add(sights[at + 1] / SCALE, sights[at + 2] / SCALE, sights[at + 3] / SCALE);
      if (k + 1 == order.length || order[k + 1] >>> 32 != sights[at]) {
        folds[sights[at] / samples].add(dop);
        dop.clear();
      }
    }
  }
}
