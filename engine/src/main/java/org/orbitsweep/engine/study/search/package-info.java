/** The search for the front of a design space that is too large to list. */
@NullMarked
package org.orbitsweep.engine.study.search;

import org.jspecify.annotations.NullMarked;
