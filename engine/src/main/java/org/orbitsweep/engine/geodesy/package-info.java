/**
 * Satellite geodesy: from measurements to orbits ({@code tracking}), to directions on the sky
 * ({@code astrometry}) and to a receiver's position ({@code gnss}). The simulation uses none of it.
 */
package org.orbitsweep.engine.geodesy;
