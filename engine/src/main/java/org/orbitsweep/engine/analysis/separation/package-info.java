/** The output {@code separation}: each satellite's closest approach to any other. */
@NullMarked
package org.orbitsweep.engine.analysis.separation;

import org.jspecify.annotations.NullMarked;
