package org.orbitsweep.engine.orbit;

/**
 * A Walker pattern of equal orbits.
 *
 * @param phasing how far each plane is ahead of the last, in units of a turn / (planes × perPlane)
 * @param planeSpacing the angle between the nodes of neighbouring planes, in radians
 */
public record WalkerPattern(int planes, int perPlane, double phasing, double planeSpacing) {

  public KeplerianElements elementsOf(KeplerianElements first, int plane, int slot) {
    double turns = (slot + phasing * plane / planes) / perPlane;
    return first.advanced(plane * planeSpacing, 0, 2 * Math.PI * turns);
  }
}
