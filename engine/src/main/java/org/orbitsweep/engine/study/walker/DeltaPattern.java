package org.orbitsweep.engine.study.walker;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;
import org.orbitsweep.engine.orbit.WalkerPattern;

/** Walker's delta pattern T/P/F, at any inclination. */
public record DeltaPattern(int satellites, int planes, int phasing) {
  /** Every pattern of a size, those with the fewest planes first. */
  static List<DeltaPattern> allOf(int satellites) {
    List<DeltaPattern> patterns = new ArrayList<>();
    for (int planes = 1; planes <= satellites; planes++) {
      for (int phasing = 0; satellites % planes == 0 && phasing < planes; phasing++) {
        patterns.add(new DeltaPattern(satellites, planes, phasing));
      }
    }
    return patterns;
  }

  public WalkerPattern layout() {
    return new WalkerPattern(planes, satellites / planes, phasing, 2 * Math.PI / planes);
  }

  /** How many satellites share each argument of latitude, evenly spaced about the polar axis. */
  int symmetry() {
    return ArithmeticUtils.gcd(planes, phasing);
  }

  /** A satellite's node, in units of a turn / T. */
  int node(int satellite) {
    int perPlane = satellites / planes;
    return satellite / perPlane * perPlane;
  }

  /** A satellite's argument of latitude at time 0, in units of a turn / T. */
  int phase(int satellite) {
    int perPlane = satellites / planes;
    return (satellite % perPlane * planes + satellite / perPlane * phasing) % satellites;
  }
}
