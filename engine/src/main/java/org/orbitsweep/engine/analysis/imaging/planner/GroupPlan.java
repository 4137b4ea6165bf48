package org.orbitsweep.engine.analysis.imaging.planner;

/**
 * A group's collects, in order of satellite and time.
 *
 * @param chances by collect, the group's number of its chance
 */
record GroupPlan(int[] chances, long[] starts, double weight) {}
