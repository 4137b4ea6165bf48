package org.orbitsweep.jobs.input.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Fits the ephemerides of a file to a window. */
public final class Ephemerides {
  /** More samples on either side of the window than interpolation can want. */
  private static final int MARGIN = 32;

  private Ephemerides() {}

  /**
   * Keeps those that span the window's first seconds, less what lies far outside the window. In a
   * constellation's file a few often do not, and are left out with a warning.
   *
   * @param named where the file is named, for the message that none of them does
   */
  public static List<CatalogueEntry> spanning(
      List<CatalogueEntry> entries,
      Window window,
      double seconds,
      SourceLine named,
      Consumer<String> warnings) {
    List<CatalogueEntry> kept = new ArrayList<>();
    List<CatalogueEntry> lacking = new ArrayList<>();
    for (CatalogueEntry entry : entries) {
      OrbitDefinition.Ephemeris table = (OrbitDefinition.Ephemeris) entry.origin();
      if (table.firstGap(window, seconds).isPresent()) {
        lacking.add(entry);
      } else {
        kept.add(
            new CatalogueEntry(
                entry.name(), entry.noradId(), trimmed(table, window), entry.place()));
      }
    }
    if (kept.isEmpty()) {
      throw named.error(
          lacking.get(0).place().file()
              + " does not span the window "
              + window.start()
              + " to "
              + window.end()
              + ": "
              + extent(lacking.get(0), window, seconds)
              + ". Move or shorten the window, or integrate from a state in the file with dynamics: {model: rk4}.");
    }
    if (!lacking.isEmpty()) {
      warnings.accept(
          lacking.get(0).place().file()
              + " does not span the window for "
              + lacking.stream()
                  .map(entry -> BadInput.quote(entry.name()))
                  .collect(Collectors.joining(", "))
              + ", which the run leaves out.");
    }
    return kept;
  }

  private static String extent(CatalogueEntry entry, Window window, double seconds) {
    OrbitDefinition.Ephemeris table = (OrbitDefinition.Ephemeris) entry.origin();
    if (table.segments().isEmpty()) {
      return BadInput.quote(entry.name()) + " has too few states, or too far apart, to interpolate";
    }
    double from = table.segments().stream().mapToDouble(EphemerisSegment::from).min().orElseThrow();
    double until =
        table.segments().stream().mapToDouble(EphemerisSegment::until).max().orElseThrow();
    double gap = table.firstGap(window, seconds).orElseThrow();
    return BadInput.quote(entry.name())
        + " runs from "
        + time(from, window)
        + " to "
        + time(until, window)
        + (from <= gap && gap < until ? ", with a gap at " + time(gap, window) : "");
  }

  private static Instant time(double seconds, Window window) {
    return window.instantAt(Math.round(seconds * 1e3) * 1000);
  }

  /** Every reader counts a segment's seconds from the window's start. */
  private static OrbitDefinition trimmed(OrbitDefinition.Ephemeris table, Window window) {
    List<EphemerisSegment> segments = new ArrayList<>();
    for (EphemerisSegment segment : table.segments()) {
      if (segment.until() < -1 || segment.from() > window.seconds() + 1) {
        continue;
      }
      List<EphemerisSegment.DataPoint> all = segment.samples();
      int before = (int) all.stream().filter(sample -> sample.seconds() < 0).count();
      int within =
          (int) all.stream().filter(sample -> sample.seconds() <= window.seconds()).count();
      List<EphemerisSegment.DataPoint> near =
          all.subList(Math.max(0, before - MARGIN), Math.min(all.size(), within + MARGIN));
      segments.add(
          new EphemerisSegment(
              segment.frame(),
              segment.epoch(),
              near,
              Math.max(segment.from(), near.get(0).seconds()),
              Math.min(segment.until(), near.get(near.size() - 1).seconds())));
    }
    return new OrbitDefinition.Ephemeris(segments);
  }
}
