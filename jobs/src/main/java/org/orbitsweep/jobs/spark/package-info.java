/**
 * Runs a scenario on Spark's RDD API, in a context that it borrows. The simulation itself is in the
 * engine: this package carries tasks to the executors, products to them in broadcasts, digests
 * through a shuffle, and results back.
 *
 * <p>A run that is too small to be worth a Spark has the same tasks run on threads of this process.
 *
 * <p>All that passes through Spark is bytes, so the job runs under any serializer.
 */
@NullMarked
package org.orbitsweep.jobs.spark;

import org.jspecify.annotations.NullMarked;
