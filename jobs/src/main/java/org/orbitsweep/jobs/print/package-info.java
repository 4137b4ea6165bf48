/** Prints a command's rows as an aligned table, as CSV or as JSON. */
@NullMarked
package org.orbitsweep.jobs.print;

import org.jspecify.annotations.NullMarked;
