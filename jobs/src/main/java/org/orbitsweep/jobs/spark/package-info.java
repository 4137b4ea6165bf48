/**
 * Runs a scenario on Spark's RDD API.
 *
 * <p>A work unit is a block of sites and a block of satellites. It propagates, searches, writes its
 * own files, and returns only their names and a summary. When the satellites are split too, each
 * slab's rise and set times go through a shuffle, packed, to the task that folds their sites.
 */
@NullMarked
package org.orbitsweep.jobs.spark;

import org.jspecify.annotations.NullMarked;
