/** Readers of sites and regions. */
@NullMarked
package org.orbitsweep.jobs.input.sites;

import org.jspecify.annotations.NullMarked;
