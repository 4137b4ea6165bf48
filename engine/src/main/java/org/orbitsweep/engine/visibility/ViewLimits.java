package org.orbitsweep.engine.visibility;

/**
 * The elevation mask and the conditions that hold for one satellite, in place of the scenario's.
 *
 * @param maskDeg the least elevation, at sites without one of their own
 */
public record ViewLimits(double maskDeg, Visibility visibility) {}
