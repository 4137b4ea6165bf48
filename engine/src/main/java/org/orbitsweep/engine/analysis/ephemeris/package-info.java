/** The table {@code ephemeris}: each satellite's state at even steps. */
@NullMarked
package org.orbitsweep.engine.analysis.ephemeris;

import org.jspecify.annotations.NullMarked;
