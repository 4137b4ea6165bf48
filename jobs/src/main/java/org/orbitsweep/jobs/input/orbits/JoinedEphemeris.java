package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.propagation.InterpolationError;

/** One satellite's ephemeris, from one file or from several that continue one another. */
final class JoinedEphemeris {
  /**
   * A gap between two files of up to this many sample steps is interpolated like any other step.
   */
  private static final double BRIDGED_STEPS = 1.5;

  /** Files that differ by more where they overlap, in metres, are of different satellites. */
  private static final double SAME_SATELLITE = 100e3;

  private final List<CatalogueEntry> parts = new ArrayList<>();

  JoinedEphemeris(CatalogueEntry first) {
    parts.add(first);
  }

  CatalogueEntry first() {
    return parts.get(0);
  }

  List<CatalogueEntry> parts() {
    return parts;
  }

  static OrbitDefinition.Ephemeris tableOf(CatalogueEntry entry) {
    return (OrbitDefinition.Ephemeris) entry.origin();
  }

  /** Adds the ephemeris of one file. Add them in the order of their start times. */
  void add(CatalogueEntry part) {
    parts.add(part);
  }

  /** The first time that a file gives, in seconds since the window's start. */
  static double startOf(CatalogueEntry entry) {
    return tableOf(entry).segments().stream()
        .mapToDouble(EphemerisSegment::from)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Whether a later file puts the satellite elsewhere, at the first time that both files give. The
   * comparison uses the latest overlapping file, since successive issues of a prediction drift away
   * from the first issue.
   */
  boolean contradicts(CatalogueEntry other) {
    for (int k = parts.size() - 1; k >= 0; k--) {
      for (EphemerisSegment mine : tableOf(parts.get(k)).segments()) {
        for (EphemerisSegment theirs : tableOf(other).segments()) {
          double from = Math.max(mine.from(), theirs.from());
          if (mine.frame() == theirs.frame() && from <= Math.min(mine.until(), theirs.until())) {
            return InterpolationError.distance(mine, theirs, from) > SAME_SATELLITE;
          }
        }
      }
    }
    return false;
  }

  /** The segments of every file. One file's last segment runs on into the next file's first. */
  List<EphemerisSegment> segments() {
    List<List<EphemerisSegment>> files =
        parts.stream()
            .map(part -> tableOf(part).segments())
            .filter(segments -> !segments.isEmpty())
            .distinct()
            .sorted(Comparator.comparingDouble(segments -> segments.get(0).from()))
            .toList();
    List<EphemerisSegment> joined = new ArrayList<>();
    for (List<EphemerisSegment> file : files) {
      int last = joined.size() - 1;
      if (last >= 0 && continues(joined.get(last), file.get(0))) {
        joined.set(last, spliced(joined.get(last), file.get(0)));
        joined.addAll(file.subList(1, file.size()));
      } else {
        joined.addAll(file);
      }
    }
    return joined;
  }

  private static boolean continues(EphemerisSegment before, EphemerisSegment after) {
    int end = before.samples().size() - 1;
    double step =
        Math.max(time(before, end) - time(before, end - 1), time(after, 1) - time(after, 0));
    double gap = after.from() - before.until();
    return before.frame() == after.frame()
        && before.until() == time(before, end)
        && after.from() == time(after, 0)
        && gap > OrbitDefinition.Ephemeris.GAP_TOLERANCE
        && gap <= BRIDGED_STEPS * step;
  }

  private static EphemerisSegment spliced(EphemerisSegment before, EphemerisSegment after) {
    List<EphemerisSegment.DataPoint> samples = new ArrayList<>(before.samples());
    samples.addAll(after.samples());
    return new EphemerisSegment(
        before.frame(), before.epoch(), samples, before.from(), after.until());
  }

  private static double time(EphemerisSegment segment, int sample) {
    return segment.samples().get(sample).seconds();
  }
}
