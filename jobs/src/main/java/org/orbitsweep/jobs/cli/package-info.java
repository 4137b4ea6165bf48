/** The commands. Results go to standard output, and progress and messages to standard error. */
@NullMarked
package org.orbitsweep.jobs.cli;

import org.jspecify.annotations.NullMarked;
