package org.orbitsweep.engine.simd.formula;

import java.util.stream.IntStream;
import org.orbitsweep.engine.simd.platform.Lanes;

/** The calls by which a formula tells the build how its loops run. */
public final class Loops {
  /** The distance between the rows that formulas read and write. */
  public static final int ROW = Lanes.ROW;

  private Loops() {}

  /** The lanes in [0, count). See {@link #lanes(int, int)}. */
  public static int[] lanes(int count) {
    return lanes(0, count);
  }

  /**
   * The lanes in [first, end), for a {@code for} loop. The vector form fills its last vector, so it
   * may read and overwrite up to {@link Lanes#MAX_LANES} − 1 lanes past the end.
   */
  public static int[] lanes(int first, int end) {
    return IntStream.range(first, end).toArray();
  }

  /**
   * Whether a condition holds in any lane of the current vector, by which a loop can skip work. A
   * lane in which it fails still does that work if a neighbour needs it, so the work must leave
   * such a lane's answer as it is.
   */
  public static boolean anyLane(boolean condition) {
    return condition;
  }

  /**
   * Hides a constant bound from the build and the JIT, so that neither unrolls its loop. A large
   * body runs faster so, if its copies would need more registers than the processor has.
   */
  public static int rolled(int bound) {
    return bound;
  }

  /**
   * Cuts the vector form's loop in two here, since the processor overlaps the rounds of a short
   * loop better. The build gives a scratch row to each variable that crosses the cut.
   *
   * @param first the first scratch row in {@code rows}
   * @param count how many rows are free from there on. The build fails if they are too few
   */
  public static void splitLoop(double[] rows, int first, int count) {}
}
