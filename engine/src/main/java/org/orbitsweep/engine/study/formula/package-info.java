/** The arithmetic of a sweep's formulas, on numbers and on the bounds of numbers. */
@NullMarked
package org.orbitsweep.engine.study.formula;

import org.jspecify.annotations.NullMarked;
