package org.orbitsweep.engine.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What one site asks of its collects. Each term is null where the site leaves it open.
 *
 * @param imagingMicros how long a collect lasts
 * @param sensor the name of the sensor that it needs
 */
public record RequestTerms(
    @Nullable Long imagingMicros,
    @Nullable Instant notBefore,
    @Nullable Instant notAfter,
    @Nullable String sensor) {

  public static final RequestTerms OPEN = new RequestTerms(null, null, null, null);
}
