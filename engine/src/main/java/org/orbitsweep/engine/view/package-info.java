/**
 * How an output's results are shown, as declarations. Each output lists its {@link
 * org.orbitsweep.engine.view.View}s in its own package, and the terminal and the report follow
 * them. No view needs a scenario, so a stored result can be shown from its tables alone.
 */
@NullMarked
package org.orbitsweep.engine.view;

import org.jspecify.annotations.NullMarked;
