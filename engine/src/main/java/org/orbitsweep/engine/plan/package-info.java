/**
 * Cuts a batch of designs into tasks of about equal cost. Nothing here knows Spark, which only
 * carries tasks to its executors and their results back.
 *
 * <p>A plan is a list of jobs, which run one after another. The tasks of one job run side by side.
 * The early jobs make the products of stages, and the last runs the analyses.
 *
 * <p>The pass search of a design is split by sites, and if that is not enough by satellites too.
 * Designs with equal searches share them, and small designs that differ in their satellites are
 * searched as one fleet. If the satellites are split, each task sends its digests to the one task
 * that folds those sites.
 */
@NullMarked
package org.orbitsweep.engine.plan;

import org.jspecify.annotations.NullMarked;
