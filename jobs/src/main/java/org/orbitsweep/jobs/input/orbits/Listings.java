package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;

/** Merges the entries that have the same dynamics and sensors into one set of satellites. */
public final class Listings {
  /** A satellite of an earlier listing. */
  private record Slot(Listing listing, int at) {
    CatalogueEntry satellite() {
      return listing.satellites().get(at);
    }
  }

  /**
   * What makes two entries the same satellite. The identifier is the catalogue number, or else the
   * name.
   */
  private record OrbitIdentity(String identifier, OrbitDefinition origin) {
    static OrbitIdentity of(CatalogueEntry entry) {
      return new OrbitIdentity(
          entry.noradId() == null ? entry.name() : entry.noradId().toString(), entry.origin());
    }
  }

  private final Window window;
  private final Consumer<String> warnings;
  private final Map<OrbitIdentity, Slot> byOrbit = new HashMap<>();

  /**
   * The earlier satellites by catalogue number. A number that occurs twice in one listing is a
   * placeholder, and is left out.
   */
  private final Map<Integer, Slot> byNumber = new HashMap<>();

  private Listings(Window window, Consumer<String> warnings) {
    this.window = window;
    this.warnings = warnings;
  }

  /**
   * Joins the ephemerides that continue one another, fits them to the window, and leaves out what
   * an earlier listing has too. Each satellite stays in the first listing that has it.
   *
   * @param seconds how much of the window an ephemeris must span
   * @return a listing for each that was given, which may now be empty
   */
  public static List<Listing> merge(
      List<Listing> listings, Window window, double seconds, Consumer<String> warnings) {
    List<Listing> fitted = new Ephemerides(window, seconds, warnings).joinAndFit(listings);
    List<Listing> merged =
        fitted.size() == 1
            ? fitted
            : fitted.stream().map(new Listings(window, warnings)::withoutRepeats).toList();
    merged.stream()
        .filter(listing -> listing.holds(OrbitDefinition.ElementSet.class))
        .forEach(listing -> ElementSets.warnOfAge(listing.satellites(), window, seconds, warnings));
    return merged;
  }

  private Listing withoutRepeats(Listing listing) {
    Map<OrbitIdentity, Slot> ownOrbits = new HashMap<>();
    Listing kept = listing.with(new ArrayList<>());
    Map<Integer, Integer> counts = new HashMap<>();
    listing.satellites().stream()
        .map(CatalogueEntry::noradId)
        .filter(Objects::nonNull)
        .forEach(number -> counts.merge(number, 1, Integer::sum));
    List<String> repeats = new ArrayList<>();
    List<String> namesakes = new ArrayList<>();
    for (CatalogueEntry entry : listing.satellites()) {
      boolean numbered = counts.getOrDefault(entry.noradId(), 0) == 1;
      Slot same = byOrbit.get(OrbitIdentity.of(entry));
      Slot namesake = numbered ? byNumber.get(entry.noradId()) : null;
      if (same != null) {
        repeats.add(alsoAt(entry, same) + ", and flies once.");
      } else if (namesake != null && isOneObject(entry, listing, namesake)) {
        repeats.add(alsoAt(entry, namesake) + ", and flies once, from the set nearest the window.");
        if (!ElementSets.shareEpoch(entry, namesake.satellite())
            && ElementSets.isNearer(entry, namesake.satellite(), window)) {
          namesake.listing().satellites().set(namesake.at(), entry);
        }
      } else {
        if (namesake != null && !ElementSets.isPlaceholder(entry)) {
          namesakes.add(
              entry.place()
                  + ": catalogue number "
                  + entry.noradId()
                  + " is also at "
                  + namesake.satellite().place()
                  + ", with another orbit, and both fly. If they are one satellite, leave one out with select.");
        }
        Slot slot = new Slot(kept, kept.satellites().size());
        kept.satellites().add(entry);
        ownOrbits.putIfAbsent(OrbitIdentity.of(entry), slot);
        if (numbered) {
          byNumber.putIfAbsent(entry.noradId(), slot);
        }
      }
    }
    byOrbit.putAll(ownOrbits);
    for (List<String> alike : List.of(repeats, namesakes)) {
      if (!alike.isEmpty()) {
        warnings.accept(alike.get(0) + ElementSets.likewise(alike.size() - 1));
      }
    }
    return kept;
  }

  /**
   * Whether two element sets are to fly as one satellite. Entries under different names may be
   * meant to compare an old set with a new set.
   */
  private static boolean isOneObject(CatalogueEntry entry, Listing listing, Slot earlier) {
    return ElementSets.areOfOneObject(entry, earlier.satellite())
        && (listing.label().equals(earlier.listing().label())
            || ElementSets.shareEpoch(entry, earlier.satellite()));
  }

  private static String alsoAt(CatalogueEntry entry, Slot earlier) {
    return entry.place()
        + ": "
        + (entry.name().isEmpty() ? "the satellite" : BadInput.quote(entry.name()))
        + " is also listed by the entry at "
        + earlier.listing().named();
  }
}
