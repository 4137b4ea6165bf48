/**
 * The application: everything between a command line and the engine. {@link
 * org.orbitsweep.jobs.Orbitsweep} runs a scenario from Java or Scala, and is its only supported
 * Java API.
 */
@NullMarked
package org.orbitsweep.jobs;

import org.jspecify.annotations.NullMarked;
