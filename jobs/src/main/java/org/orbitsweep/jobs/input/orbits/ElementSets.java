package org.orbitsweep.jobs.input.orbits;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.Selection;

/** Chooses among the element sets of a file. */
public final class ElementSets {
  /**
   * At this age, an element set in low orbit commonly has an along-track error of a hundred
   * kilometres.
   */
  private static final Duration STALE = Duration.ofDays(14);

  /** The catalogue numbers that tools give to a satellite that has no number yet. */
  private static final Set<Integer> PLACEHOLDERS = Set.of(0, 99_999);

  /** Two fits of one object at one epoch agree within this, in radians: 6 km in low orbit. */
  private static final double SAME_PLACE = Math.toRadians(0.05);

  /**
   * The identity of one object in a file: its catalogue number. If the number is a placeholder that
   * several objects share, the identity also has the name, and the position among the sets of that
   * name.
   */
  private record Identity(int number, String name, int ordinal) {}

  private record Issue(int number, String name, Instant epoch) {}

  private ElementSets() {}

  /**
   * Keeps one set for each object that the selection names: the set whose epoch is nearest the
   * window's middle, and the last in the file if several are as near. Objects keep the order of
   * their first sets. Warns if any set is dropped.
   */
  public static List<CatalogueEntry> nearest(
      List<CatalogueEntry> sets, Selection selection, Window window, Consumer<String> warnings) {
    Set<Integer> madeUp = madeUpNumbers(sets);
    List<CatalogueEntry> kept = new ArrayList<>();
    List<CatalogueEntry> sharing = new ArrayList<>();
    List<CatalogueEntry> repeated = new ArrayList<>();
    for (List<CatalogueEntry> object : byObject(sets, madeUp)) {
      // An object may have been renamed between two of its sets, and every term must be tried.
      if (object.stream().filter(set -> set.isIn(selection)).toList().isEmpty()) {
        continue;
      }
      CatalogueEntry set =
          object.stream().reduce((a, b) -> isNearer(a, b, window) ? a : b).orElseThrow();
      if (object.size() > 1) {
        repeated.add(set);
      }
      if (madeUp.contains(set.noradId())) {
        sharing.add(set);
      }
      kept.add(set);
    }
    if (!repeated.isEmpty()) {
      warnings.accept(
          repeated.get(0).place()
              + ": catalogue number "
              + repeated.get(0).noradId()
              + " has several element sets, and this one, the nearest to the window, is used."
              + likewise(repeated.size() - 1));
    }
    if (sharing.size() > 1) {
      warnings.accept(
          sharing.get(0).place()
              + ": catalogue number "
              + sharing.get(0).noradId()
              + " is taken to be made up, since different satellites share it. All "
              + sharing.size()
              + " with such a number are kept.");
    }
    return kept;
  }

  /** Whether one set's epoch is strictly nearer the window's middle than another's. */
  static boolean isNearer(CatalogueEntry one, CatalogueEntry other, Window window) {
    Instant middle = window.instantAt(window.micros() / 2);
    return Duration.between(one.origin().epoch(), middle)
            .abs()
            .compareTo(Duration.between(other.origin().epoch(), middle).abs())
        < 0;
  }

  /** The catalogue numbers that several different objects share. */
  private static Set<Integer> madeUpNumbers(List<CatalogueEntry> sets) {
    Set<Integer> madeUp = new HashSet<>();
    Map<Integer, String> names = new HashMap<>();
    Map<Issue, CatalogueEntry> firstAtEpoch = new HashMap<>();
    for (CatalogueEntry set : sets) {
      Integer number = set.noradId();
      if (number != null) {
        CatalogueEntry twin =
            firstAtEpoch.putIfAbsent(new Issue(number, "", set.origin().epoch()), set);
        boolean renamed =
            isPlaceholder(set)
                && !names.computeIfAbsent(number, unused -> set.name()).equals(set.name());
        if (renamed || (twin != null && !coincide(twin, set))) {
          madeUp.add(number);
        }
      }
    }
    return madeUp;
  }

  private static List<List<CatalogueEntry>> byObject(
      List<CatalogueEntry> sets, Set<Integer> madeUp) {
    Map<Identity, List<CatalogueEntry>> objects = new LinkedHashMap<>();
    Map<Issue, Map<OrbitDefinition, Integer>> ordinals = new HashMap<>();
    for (CatalogueEntry set : sets) {
      Integer number = set.noradId();
      Identity identity;
      if (number == null) {
        identity = new Identity(-1, "", objects.size());
      } else if (madeUp.contains(number)) {
        Map<OrbitDefinition, Integer> seen =
            ordinals.computeIfAbsent(
                new Issue(number, set.name(), set.origin().epoch()), unused -> new HashMap<>());
        int next = seen.size();
        identity =
            new Identity(number, set.name(), seen.computeIfAbsent(set.origin(), unused -> next));
      } else {
        identity = new Identity(number, "", 0);
      }
      objects.computeIfAbsent(identity, unused -> new ArrayList<>(1)).add(set);
    }
    return List.copyOf(objects.values());
  }

  /** Whether two sets of one epoch put their satellites in one place, on one orbit. */
  private static boolean coincide(CatalogueEntry one, CatalogueEntry other) {
    OrbitDefinition.ElementSet a = (OrbitDefinition.ElementSet) one.origin();
    OrbitDefinition.ElementSet b = (OrbitDefinition.ElementSet) other.origin();
    double along = a.argPerigee() + a.meanAnomaly() - b.argPerigee() - b.meanAnomaly();
    double node = a.raan() - b.raan();
    // Near the equator the node is ill-defined, and only its sum with the other angles is well
    // known.
    return DoubleStream.of(
            a.inclination() - b.inclination(),
            Math.IEEEremainder(node, 2 * Math.PI) * Math.sin(a.inclination()),
            Math.IEEEremainder(along + node, 2 * Math.PI),
            a.eccentricity() - b.eccentricity(),
            a.meanMotion() / b.meanMotion() - 1)
        .allMatch(difference -> Math.abs(difference) < SAME_PLACE);
  }

  /**
   * Whether two sets with one catalogue number, from two files, describe the same object. With the
   * same epoch, their orbits must coincide. With different epochs, the number must not be a
   * placeholder, the names must agree if there are any, and the inclinations must be close.
   */
  static boolean areOfOneObject(CatalogueEntry one, CatalogueEntry other) {
    if (shareEpoch(one, other)) {
      return coincide(one, other);
    }
    String unnamed = String.valueOf(one.noradId());
    double tilt =
        ((OrbitDefinition.ElementSet) one.origin()).inclination()
            - ((OrbitDefinition.ElementSet) other.origin()).inclination();
    return !isPlaceholder(one)
        && Math.abs(tilt) < Math.toRadians(1)
        && (one.name().equalsIgnoreCase(other.name())
            || one.name().equals(unnamed)
            || other.name().equals(unnamed));
  }

  static boolean isPlaceholder(CatalogueEntry set) {
    return set.noradId() != null && PLACEHOLDERS.contains(set.noradId());
  }

  /** A TLE rounds its epoch to about a millisecond, and an OMM of the same set does not. */
  static boolean shareEpoch(CatalogueEntry one, CatalogueEntry other) {
    return Duration.between(one.origin().epoch(), other.origin().epoch()).abs().toMillis() <= 1;
  }

  /**
   * Warns of sets far from the window, or else of sets that grow old within it.
   *
   * @param seconds how much of the window SGP4 flies
   */
  static void warnOfAge(
      List<CatalogueEntry> sets, Window window, double seconds, Consumer<String> warnings) {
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
    if (seconds > 0) {
      List<CatalogueEntry> ageing =
          sets.stream()
              .filter(
                  set ->
                      !set.origin().epoch().isBefore(earliest)
                          && !set.origin().epoch().isAfter(latest))
              .filter(set -> greatestAge(set, window).compareTo(STALE) > 0)
              .toList();
      ageing.stream()
          .max(Comparator.comparing(set -> greatestAge(set, window)))
          .ifPresent(set -> warnings.accept(ageing(set, window, ageing.size())));
    }
  }

  private static Duration greatestAge(CatalogueEntry set, Window window) {
    Instant epoch = set.origin().epoch();
    return Collections.max(
        List.of(Duration.between(epoch, window.end()), Duration.between(window.start(), epoch)));
  }

  private static String ageing(CatalogueEntry set, Window window, int count) {
    return set.place()
        + ": the window reaches "
        + greatestAge(set, window).toDays()
        + " days from the epoch of "
        + BadInput.quote(set.name())
        + (count == 1
            ? ""
            : ", and over " + STALE.toDays() + " days from those of " + (count - 1) + " more")
        + ". SGP4's error grows by kilometres a day and it knows no station-keeping, so the times of passes and a constellation's spacing are lost."
        + " Shorten the window, or for long-term statistics give the satellites as orbits under dynamics: {model: secular}.";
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

  static String likewise(int others) {
    return others == 0 ? "" : " The same goes for " + others + " more.";
  }
}
