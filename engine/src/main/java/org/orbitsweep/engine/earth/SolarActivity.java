package org.orbitsweep.engine.earth;

/**
 * All that NRLMSISE-00 takes beside the place and the time of day.
 *
 * @param fluxYesterday the flux at 10.7 cm on the day before, in solar flux units
 * @param meanFlux its mean over the 81 days about the day
 * @param ap the day's mean planetary index
 */
public record SolarActivity(int dayOfYear, double fluxYesterday, double meanFlux, double ap) {}
