package org.orbitsweep.engine.study.walker;

/**
 * A point of the band at a time, and its angle to the sub-satellite point that completes the fold.
 * It proves that the pattern's central angle is at least that.
 */
record WorstPoint(double time, double latitude, double longitude, double angle) {}
