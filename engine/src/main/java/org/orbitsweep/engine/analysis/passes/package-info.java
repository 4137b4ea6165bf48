/** The table {@code passes}, whose rows the table {@code contacts} shares. */
@NullMarked
package org.orbitsweep.engine.analysis.passes;

import org.jspecify.annotations.NullMarked;
