/** The output {@code collects}, and the figures of a plan. */
@NullMarked
package org.orbitsweep.engine.analysis.collects;

import org.jspecify.annotations.NullMarked;
