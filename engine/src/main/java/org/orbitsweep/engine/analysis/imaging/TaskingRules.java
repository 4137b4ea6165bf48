package org.orbitsweep.engine.analysis.imaging;

import org.orbitsweep.engine.earth.Window;

/**
 * What every site asks for.
 *
 * @param imagingMicros how long a collect lasts, where the site does not say
 * @param periodMicros each site asks for one collect that starts in each such period
 */
public record TaskingRules(long imagingMicros, long periodMicros) {
  /** A last, shorter period counts too. */
  public long periods(Window window) {
    return (window.micros() + periodMicros - 1) / periodMicros;
  }
}
