/**
 * Studies over designs: which are run, and how they are judged. A study asks an evaluator for one
 * batch after another, and depends on nothing but their figures, so a resumed run repeats it
 * exactly.
 */
@NullMarked
package org.orbitsweep.engine.study;

import org.jspecify.annotations.NullMarked;
