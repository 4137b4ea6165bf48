/**
 * The Earth's shape, gravity and rotation, and the clock.
 *
 * <p>Time in the engine is SI seconds, or whole microseconds, since the start of a {@link
 * org.orbitsweep.engine.earth.Window}. UTC appears only at the edges.
 */
@NullMarked
package org.orbitsweep.engine.earth;

import org.jspecify.annotations.NullMarked;
