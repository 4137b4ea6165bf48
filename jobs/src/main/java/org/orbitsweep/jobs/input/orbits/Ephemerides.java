package org.orbitsweep.jobs.input.orbits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;

/** Fits the ephemerides of some files to a window, and says what is wrong with them. */
final class Ephemerides {
  /** An error of interpolation, in metres, that moves a pass in low orbit by over a second. */
  private static final double UNUSABLE_ERROR = 10e3;

  private static final String CLOSER_STATES =
      " Export the ephemeris with a shorter step and with velocities, and start a new segment at each burn.";

  private final Window window;
  private final double seconds;
  private final Consumer<String> warnings;

  /**
   * Creates a fitter.
   *
   * @param seconds how much of the window an ephemeris must span
   */
  Ephemerides(Window window, double seconds, Consumer<String> warnings) {
    this.window = window;
    this.seconds = seconds;
    this.warnings = warnings;
  }

  /**
   * Joins the ephemerides of each name, and keeps the usable satellites. A constellation's file
   * often has a few unusable satellites, which are left out with a warning. A file with no usable
   * satellite is refused.
   */
  List<Listing> joinAndFit(List<Listing> listings) {
    List<List<JoinedEphemeris>> joined = join(listings);
    Map<JoinedEphemeris, FittedEphemeris> fitted = new HashMap<>();
    List<Listing> kept = new ArrayList<>();
    for (int k = 0; k < listings.size(); k++) {
      Map<JoinedEphemeris, FittedEphemeris> fresh = new LinkedHashMap<>();
      joined.get(k).stream()
          .filter(satellite -> !fitted.containsKey(satellite))
          .forEach(
              satellite ->
                  fresh.put(satellite, FittedEphemeris.of(satellite.segments(), window, seconds)));
      fitted.putAll(fresh);
      Listing listing = listings.get(k);
      if (joined.get(k).isEmpty()) {
        kept.add(listing);
        continue;
      }
      List<FittedEphemeris> all =
          joined.get(k).stream().map(one -> Objects.requireNonNull(fitted.get(one))).toList();
      if (all.stream().noneMatch(this::serves)) {
        throw refusal(joined.get(k).get(0), all.get(0), listing.named());
      }
      kept.add(listing.with(serving(fresh)));
    }
    return kept;
  }

  /** One ephemeris of one listing. */
  private record Listed(int listing, int position, CatalogueEntry entry) {}

  /**
   * For each listing, the satellite to which each of its ephemerides belongs. The listings' order
   * does not matter.
   */
  private List<List<JoinedEphemeris>> join(List<Listing> listings) {
    List<Listed> all = new ArrayList<>();
    for (int k = 0; k < listings.size(); k++) {
      List<CatalogueEntry> entries =
          listings.get(k).holds(OrbitDefinition.Ephemeris.class)
              ? listings.get(k).satellites()
              : List.of();
      for (int at = 0; at < entries.size(); at++) {
        all.add(new Listed(k, at, entries.get(at)));
      }
    }
    all.sort(Comparator.comparingDouble(listed -> JoinedEphemeris.startOf(listed.entry())));
    Map<String, List<JoinedEphemeris>> byName = new HashMap<>();
    List<Map<JoinedEphemeris, Integer>> positions =
        Stream.<Map<JoinedEphemeris, Integer>>generate(HashMap::new)
            .limit(listings.size())
            .toList();
    List<String> rivals = new ArrayList<>();
    for (Listed listed : all) {
      CatalogueEntry entry = listed.entry();
      Map<JoinedEphemeris, Integer> taken = positions.get(listed.listing());
      List<JoinedEphemeris> namesakes =
          byName.computeIfAbsent(entry.name(), name -> new ArrayList<>());
      List<JoinedEphemeris> earlier =
          namesakes.stream().filter(one -> !taken.containsKey(one)).toList();
      Optional<JoinedEphemeris> continued =
          earlier.stream().filter(one -> continues(one, entry)).findFirst();
      continued.ifPresent(one -> one.add(entry));
      JoinedEphemeris satellite = continued.orElseGet(() -> new JoinedEphemeris(entry));
      if (continued.isEmpty()) {
        namesakes.add(satellite);
        if (!earlier.isEmpty()
            && earlier.stream().noneMatch(one -> one.first().origin().equals(entry.origin()))) {
          rivals.add(
              entry.place()
                  + ": "
                  + BadInput.quote(entry.name())
                  + " also has an ephemeris in "
                  + earlier.get(0).first().place().file()
                  + ", for the same time. They count as two satellites.");
        }
      }
      taken.put(satellite, listed.position());
    }
    warnOfFirst(rivals);
    return positions.stream()
        .map(
            taken ->
                taken.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList())
        .toList();
  }

  /**
   * Two files that each span the window are alternatives and not parts, like broadcast and precise
   * orbits.
   */
  private boolean continues(JoinedEphemeris satellite, CatalogueEntry entry) {
    return !(spans(entry) && satellite.parts().stream().anyMatch(this::spans))
        && !satellite.contradicts(entry);
  }

  private boolean spans(CatalogueEntry entry) {
    return JoinedEphemeris.tableOf(entry).firstGap(window, seconds).isEmpty();
  }

  private boolean spans(FittedEphemeris fitted) {
    return fitted.table().firstGap(window, seconds).isEmpty();
  }

  private boolean serves(FittedEphemeris fitted) {
    return spans(fitted) && fitted.error().metres() <= UNUSABLE_ERROR;
  }

  /** The usable ephemerides. Warns of each unusable ephemeris, and of any repair. */
  private List<CatalogueEntry> serving(Map<JoinedEphemeris, FittedEphemeris> satellites) {
    List<CatalogueEntry> kept = new ArrayList<>();
    List<CatalogueEntry> lacking = new ArrayList<>();
    List<String> withoutVelocities = new ArrayList<>();
    List<String> coarse = new ArrayList<>();
    satellites.forEach(
        (satellite, fitted) -> {
          CatalogueEntry first = satellite.first();
          if (!spans(fitted)) {
            lacking.add(first);
          } else if (!serves(fitted)) {
            warnings.accept(
                first.place()
                    + ": "
                    + inaccuracy(first, fitted)
                    + ", so the run leaves it out."
                    + CLOSER_STATES);
          } else {
            kept.add(
                new CatalogueEntry(first.name(), first.noradId(), fitted.table(), first.place()));
            if (fitted.velocitiesIgnored()) {
              withoutVelocities.add(
                  first.place()
                      + ": the velocities of "
                      + BadInput.quote(first.name())
                      + " do not fit its positions, and are ignored.");
            }
            if (fitted.error().metres() > FittedEphemeris.NOTABLE_ERROR) {
              coarse.add(first.place() + ": " + inaccuracy(first, fitted) + "." + CLOSER_STATES);
            }
          }
        });
    if (!lacking.isEmpty()) {
      warnings.accept(
          lacking.get(0).place().file()
              + " does not span the window for "
              + lacking.stream()
                  .map(entry -> BadInput.quote(entry.name()))
                  .collect(Collectors.joining(", "))
              + ", which the run leaves out.");
    }
    warnOfFirst(withoutVelocities);
    warnOfFirst(coarse);
    return kept;
  }

  private void warnOfFirst(List<String> alike) {
    if (!alike.isEmpty()) {
      warnings.accept(alike.get(0) + ElementSets.likewise(alike.size() - 1));
    }
  }

  private BadInput refusal(JoinedEphemeris satellite, FittedEphemeris fitted, SourceLine named) {
    String files =
        satellite.parts().stream()
            .map(part -> part.place().file())
            .distinct()
            .collect(Collectors.joining(" with "));
    if (spans(fitted)) {
      return named.error(
          "in " + files + ", " + inaccuracy(satellite.first(), fitted) + "." + CLOSER_STATES);
    }
    OrbitDefinition.Ephemeris whole = new OrbitDefinition.Ephemeris(satellite.segments());
    String name = BadInput.quote(satellite.first().name());
    if (whole.segments().isEmpty() || whole.firstGap(window, seconds).isEmpty()) {
      return named.error(
          "in "
              + files
              + ", "
              + name
              + " has too few states, or too far apart, to interpolate"
              + (fitted.velocitiesIgnored()
                  ? ", and its velocities do not fit its positions."
                  : ".")
              + CLOSER_STATES);
    }
    return named.error(
        files
            + " does not span the window "
            + window.start()
            + " to "
            + window.end()
            + ": "
            + name
            + extent(whole)
            + ". Move or shorten the window, add the next file as another entry, or integrate from a state in the file with dynamics: {model: rk4}.");
  }

  private String inaccuracy(CatalogueEntry entry, FittedEphemeris fitted) {
    BigDecimal kilometres = new BigDecimal(fitted.error().metres() / 1e3, new MathContext(2));
    return "interpolating "
        + BadInput.quote(entry.name())
        + (fitted.velocitiesIgnored() ? ", whose velocities do not fit its positions," : "")
        + " errs by about "
        + kilometres.toPlainString()
        + " km near "
        + time(fitted.error().seconds());
  }

  private String extent(OrbitDefinition.Ephemeris table) {
    double from = table.segments().stream().mapToDouble(EphemerisSegment::from).min().orElseThrow();
    double until =
        table.segments().stream().mapToDouble(EphemerisSegment::until).max().orElseThrow();
    double gap = table.firstGap(window, seconds).orElseThrow();
    return " runs from "
        + time(from)
        + " to "
        + time(until)
        + (from <= gap && gap < until ? ", with a gap at " + time(gap) : "");
  }

  private Instant time(double elapsed) {
    return window.instantAt(Math.round(elapsed * 1e3) * 1000);
  }
}
