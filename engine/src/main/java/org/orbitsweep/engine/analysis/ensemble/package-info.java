/** The tables and figures of an ensemble of abstract satellites and stations. */
@NullMarked
package org.orbitsweep.engine.analysis.ensemble;

import org.jspecify.annotations.NullMarked;
