package org.orbitsweep.jobs.spark;

import java.io.Serializable;

/** A block of sites, and the satellites with ids from {@code first} to under {@code last}. */
record WorkUnit(int siteBlock, int first, int last) implements Serializable {}
