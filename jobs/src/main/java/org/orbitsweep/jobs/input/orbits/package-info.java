/** Readers of element sets and ephemerides. */
@NullMarked
package org.orbitsweep.jobs.input.orbits;

import org.jspecify.annotations.NullMarked;
