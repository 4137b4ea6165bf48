package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;

/**
 * One satellite's chances to serve requests, sorted by earliest start, request and sensor. A chance
 * is the part of a pass in which a request's collect may start: at any time from {@code earliest}
 * to {@code latest}, both included. Its arrays are never changed.
 *
 * @param request by chance, the number of its request
 * @param sensor by chance, the satellite's sensor that has the pass
 */
public record Chances(int[] request, byte[] sensor, long[] earliest, long[] latest)
    implements Serializable {
  public static final int BYTES_EACH = Integer.BYTES + 1 + 2 * Long.BYTES;

  public static final Chances NONE = new Chances(new int[0], new byte[0], new long[0], new long[0]);

  public int size() {
    return request.length;
  }
}
