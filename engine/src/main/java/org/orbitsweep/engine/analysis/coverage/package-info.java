/**
 * The table {@code coverage}, and the figures over sites that every run has.
 *
 * <p>Times are whole microseconds and sums over sites are exact, so no result depends on how the
 * sites or the satellites were divided among tasks.
 */
@NullMarked
package org.orbitsweep.engine.analysis.coverage;

import org.jspecify.annotations.NullMarked;
