package org.orbitsweep.engine.study.walker;

/**
 * A point of the band at a time, and its angle to the k-th nearest sub-satellite point, for k-fold
 * coverage. It is a lower bound on the pattern's central angle.
 */
record WorstPoint(double time, double latitude, double longitude, double angle) {}
