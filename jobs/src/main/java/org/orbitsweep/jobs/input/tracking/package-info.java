/** Readers of tracking data and of GNSS observation and navigation files. */
@NullMarked
package org.orbitsweep.jobs.input.tracking;

import org.jspecify.annotations.NullMarked;
