package org.orbitsweep.engine.analysis.imaging;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.RequestTerms;

/**
 * The requests of a design, without their weights. Request number {@code site × periods + period}
 * is what a site asks for in one period. Times are microseconds since the window's start.
 *
 * @param terms by site
 */
public record Deck(Window window, TaskingRules rules, List<RequestTerms> terms) {
  public int periods() {
    return Math.toIntExact(rules.periods(window));
  }

  public int siteOf(int request) {
    return request / periods();
  }

  public long imagingMicros(int site) {
    Long own = terms.get(site).imagingMicros();
    return own == null ? rules.imagingMicros() : own;
  }

  /** The earliest start of a site's collects. */
  public long opens(int site) {
    Instant time = terms.get(site).notBefore();
    return time == null ? 0 : Math.max(0, Math.round(window.secondsAt(time) * 1e6));
  }

  /** The latest end of a site's collects. */
  public long closes(int site) {
    Instant time = terms.get(site).notAfter();
    return time == null
        ? window.micros()
        : Math.min(window.micros(), Math.round(window.secondsAt(time) * 1e6));
  }

  /** The share of the window in which a site takes collects, as a mean over the sites. */
  double openShare() {
    return IntStream.range(0, terms.size())
            .mapToDouble(site -> (double) Math.max(0, closes(site) - opens(site)))
            .average()
            .orElse(0)
        / (double) window.micros();
  }
}
