/**
 * The table {@code satellites}: each satellite's elements at the start, and how its flight ends.
 */
@NullMarked
package org.orbitsweep.engine.analysis.satellites;

import org.jspecify.annotations.NullMarked;
