/** Parquet files, read and written without Spark. It knows nothing of what their columns mean. */
@NullMarked
package org.orbitsweep.jobs.parquet;

import org.jspecify.annotations.NullMarked;
