/**
 * The keys of a link's two ends and of the weather between them, and the checks that need all
 * three.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.links;

import org.jspecify.annotations.NullMarked;
