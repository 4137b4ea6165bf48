/**
 * Sums and histograms that can be filled in parts and merged, with a result that does not depend on
 * how the parts were cut.
 */
@NullMarked
package org.orbitsweep.engine.statistics;

import org.jspecify.annotations.NullMarked;
