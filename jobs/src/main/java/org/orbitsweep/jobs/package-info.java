/** The application: everything between a command line and the engine. It is not a Java API. */
@NullMarked
package org.orbitsweep.jobs;

import org.jspecify.annotations.NullMarked;
