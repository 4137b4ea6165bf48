package org.orbitsweep.engine.analysis.coincidence;

import java.util.Arrays;
import java.util.BitSet;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.analysis.FoldedAnalysis;
import org.orbitsweep.engine.analysis.TilePasses;

/**
 * The passes of some satellites over one tile that touch one slab. A pass that goes on into the
 * next slab is cut off at this slab's end, and is listed there again with the same start.
 */
public final class PassList implements FoldedAnalysis.Digest<PassList> {
  // A pass takes three longs: its ids, its start and its end. The first holds, from the high bits
  // down, the satellite, the site within the tile, and a bit that is 1 if the pass has ended.
  private static final int STRIDE = 3;

  private long[] values = new long[0];
  private int size;

  /** Replaces the contents with the passes of those of some satellites that serve. */
  PassList load(TilePasses passes, BitSet satellites) {
    PassBuffer buffer = passes.buffer();
    size = 0;
    reserve(buffer.size());
    for (int pass = 0; pass < buffer.size(); pass++) {
      int satellite = passes.satelliteId(pass);
      if (satellites.get(satellite)
          && !buffer.isUnion(pass)
          && passes.design().everServes(satellite)) {
        values[STRIDE * size] =
            ((long) satellite << Integer.SIZE)
                | ((long) buffer.site(pass) << 1)
                | buffer.countIfWhole(pass);
        values[STRIDE * size + 1] = buffer.start(pass);
        values[STRIDE * size + 2] = buffer.end(pass);
        size++;
      }
    }
    return this;
  }

  private void reserve(int more) {
    if (values.length < STRIDE * (size + more)) {
      values = Arrays.copyOf(values, Math.max(STRIDE * (size + more), 2 * STRIDE * size));
    }
  }

  @Override
  public void add(PassList others) {
    reserve(others.size);
    System.arraycopy(others.values, 0, values, STRIDE * size, STRIDE * others.size);
    size += others.size;
  }

  int size() {
    return size;
  }

  int satellite(int pass) {
    return (int) (values[STRIDE * pass] >>> Integer.SIZE);
  }

  /** The site's number within its tile. */
  int site(int pass) {
    return (int) values[STRIDE * pass] >>> 1;
  }

  boolean hasEnded(int pass) {
    return (values[STRIDE * pass] & 1) != 0;
  }

  /** In microseconds since the window's start, like {@link #end}. */
  long start(int pass) {
    return values[STRIDE * pass + 1];
  }

  long end(int pass) {
    return values[STRIDE * pass + 2];
  }

  /** Leaves the unused room out of what is sent to another task. */
  private Object writeReplace() {
    PassList trimmed = new PassList();
    trimmed.add(this);
    return trimmed;
  }
}
