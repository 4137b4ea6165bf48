package org.orbitsweep.engine.propagation;

/**
 * A span of a satellite's life under one model of motion. The motion is smooth within a leg, and no
 * arc crosses from one leg to the next.
 *
 * @param from in seconds since the window's start, or −∞
 * @param until in seconds since the window's start, or +∞
 * @param arcsPerSlab the number of arcs that a whole slab of this motion needs
 * @param isSearched whether {@link ReentrySearch} has followed the model through the leg. If not,
 *     only a bound says that the satellite stays up
 */
record Leg(double from, double until, MotionModel model, int arcsPerSlab, boolean isSearched) {

  /** The same motion over another span. */
  Leg between(double newFrom, double newUntil) {
    return new Leg(newFrom, newUntil, model, arcsPerSlab, isSearched);
  }
}
