/**
 * Cuts a batch of designs into units of work of about equal cost, and does a unit. Nothing here
 * knows Spark, which only carries units to its tasks and their results back.
 *
 * <p>The pass search of a design is cut into slices: a block of sites under a block of satellites.
 * Designs that differ only in what comes after the search share their slices. If the satellites are
 * split, each slice sends its digests to the one task that folds those sites.
 */
@NullMarked
package org.orbitsweep.engine.plan;

import org.jspecify.annotations.NullMarked;
