package org.orbitsweep.jobs.input.orbits;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.BadInput;

/** Chooses among the element sets of a file. */
public final class ElementSets {
  /** A low orbit's set of this age is commonly out by a hundred kilometres along its track. */
  private static final Duration STALE = Duration.ofDays(14);

  private ElementSets() {}

  /**
   * Keeps the set of each catalogue number whose epoch is nearest the window's middle, or the last
   * of those as near, in the place of its first. Warns of that, and of sets far from the window.
   */
  public static List<CatalogueEntry> nearest(
      List<CatalogueEntry> sets, Window window, Consumer<String> warnings) {
    Instant middle = window.instantAt(window.micros() / 2);
    Function<CatalogueEntry, Duration> distance =
        set -> Duration.between(set.origin().epoch(), middle).abs();
    List<CatalogueEntry> kept = new ArrayList<>();
    Map<Integer, Integer> positions = new HashMap<>();
    Set<Integer> repeated = new LinkedHashSet<>();
    for (CatalogueEntry set : sets) {
      Integer at = set.noradId() == null ? null : positions.putIfAbsent(set.noradId(), kept.size());
      if (at == null) {
        kept.add(set);
      } else {
        repeated.add(at);
        if (distance.apply(set).compareTo(distance.apply(kept.get(at))) <= 0) {
          kept.set(at, set);
        }
      }
    }
    if (!repeated.isEmpty()) {
      CatalogueEntry first = kept.get(repeated.iterator().next());
      warnings.accept(
          first.place()
              + ": catalogue number "
              + first.noradId()
              + " has several element sets, and this one, the nearest to the window, is used."
              + likewise(repeated.size() - 1));
    }
    warnOfAge(kept, window, warnings);
    return kept;
  }

  private static void warnOfAge(
      List<CatalogueEntry> sets, Window window, Consumer<String> warnings) {
    Comparator<CatalogueEntry> byEpoch = Comparator.comparing(set -> set.origin().epoch());
    Instant earliest = window.start().minus(STALE);
    Instant latest = window.end().plus(STALE);
    List<CatalogueEntry> old =
        sets.stream().filter(set -> set.origin().epoch().isBefore(earliest)).toList();
    List<CatalogueEntry> young =
        sets.stream().filter(set -> set.origin().epoch().isAfter(latest)).toList();
    old.stream()
        .min(byEpoch)
        .ifPresent(set -> warnings.accept(far(set, window.start(), "older", old.size())));
    young.stream()
        .max(byEpoch)
        .ifPresent(set -> warnings.accept(far(set, window.end(), "newer", young.size())));
  }

  private static String far(CatalogueEntry set, Instant edge, String side, int count) {
    return set.place()
        + ": the element set of "
        + BadInput.quote(set.name())
        + " is "
        + Duration.between(set.origin().epoch(), edge).abs().toDays()
        + " days "
        + side
        + " than the window"
        + (count == 1
            ? ""
            : ", and is one of " + count + " that are over " + STALE.toDays() + " days " + side)
        + ". SGP4's error grows by kilometres a day, so fetch sets nearer the window.";
  }

  private static String likewise(int others) {
    return others == 0 ? "" : " The same goes for " + others + " more.";
  }
}
