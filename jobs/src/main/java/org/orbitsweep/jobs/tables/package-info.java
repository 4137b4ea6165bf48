/**
 * The result folder: each table's schema, the Parquet writer, the manifest, and the way in which a
 * result comes to be whole or not at all.
 */
@NullMarked
package org.orbitsweep.jobs.tables;

import org.jspecify.annotations.NullMarked;
