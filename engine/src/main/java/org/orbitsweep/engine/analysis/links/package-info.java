/** The table {@code links}: each contact's rate and link budget against time. */
@NullMarked
package org.orbitsweep.engine.analysis.links;

import org.jspecify.annotations.NullMarked;
