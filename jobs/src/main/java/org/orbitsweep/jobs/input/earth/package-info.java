/** Readers of Earth orientation, leap seconds, gravity fields and space weather. */
@NullMarked
package org.orbitsweep.jobs.input.earth;

import org.jspecify.annotations.NullMarked;
