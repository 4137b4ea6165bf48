/** Reads a finished result folder, a row at a time and without Spark. */
@NullMarked
package org.orbitsweep.jobs.results;

import org.jspecify.annotations.NullMarked;
