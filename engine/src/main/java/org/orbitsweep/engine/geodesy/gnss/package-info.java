/**
 * GPS and GLONASS: the orbits and clocks that they broadcast, and a receiver's position from its
 * code ranges. Times are {@link org.orbitsweep.engine.geodesy.gnss.GpsTime} seconds. Positions are
 * in metres and Earth-fixed, with WGS-84 and PZ-90 both taken as ITRF.
 */
@NullMarked
package org.orbitsweep.engine.geodesy.gnss;

import org.jspecify.annotations.NullMarked;
