/**
 * Finds the Walker delta patterns that cover a band of latitudes continuously with the least
 * central angle, after Ballard (1980) and Lang and Adams (1998).
 *
 * <p>Four searches nest: over patterns, over inclination, over time, and over the band. All work on
 * the unit sphere, in radians, and time is the satellites' advance in argument of latitude. The
 * Earth's rotation plays no part, since it moves a band onto itself.
 */
@NullMarked
package org.orbitsweep.engine.study.walker;

import org.jspecify.annotations.NullMarked;
