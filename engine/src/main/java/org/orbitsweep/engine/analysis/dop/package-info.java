/**
 * The table {@code dop}: the dilutions of precision of a receiver that uses all satellites in view.
 */
@NullMarked
package org.orbitsweep.engine.analysis.dop;

import org.jspecify.annotations.NullMarked;
