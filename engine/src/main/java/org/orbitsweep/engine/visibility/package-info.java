/**
 * What, beyond the elevation mask, decides whether a satellite is in view: sensors, terrain, range
 * and light. Each is a function of time that is positive while it holds.
 */
@NullMarked
package org.orbitsweep.engine.visibility;

import org.jspecify.annotations.NullMarked;
