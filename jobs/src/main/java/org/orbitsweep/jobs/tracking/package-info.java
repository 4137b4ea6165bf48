/**
 * The work of the tracking commands: each reads its files, calls the engine, and gives a {@link
 * org.orbitsweep.jobs.tracking.PrintedTable} to print. Nothing is printed until all of the input is
 * checked.
 */
@NullMarked
package org.orbitsweep.jobs.tracking;

import org.jspecify.annotations.NullMarked;
