package org.orbitsweep.jobs.scenario.outputs;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.imaging.Deck;
import org.orbitsweep.engine.analysis.imaging.EclipseSpans;
import org.orbitsweep.engine.analysis.imaging.Reservoirs;
import org.orbitsweep.engine.analysis.imaging.TaskingRules;
import org.orbitsweep.engine.analysis.imaging.planner.Reservoir;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.Battery;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.satellites.ImagingSystemKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Spelling;

/**
 * Refuses a design with tasking that cannot be planned, and warns of requests that none can serve.
 */
public final class TaskingChecks {
  private final Section root;
  private final Design design;
  private final List<SatelliteDefinition> satellites;
  private final Inputs inputs;

  public TaskingChecks(Section root, Design design, Inputs inputs) {
    this.root = root;
    this.design = design;
    this.inputs = inputs;
    satellites = design.constellation().satellites();
  }

  /**
   * Runs all checks.
   *
   * @param sensorsAsked the name of each sensor that a site asks for, and where it first does
   * @param shared keeps the Earth's rotation from one design to the next
   */
  public void run(Map<String, SourceLine> sensorsAsked, SharedResults shared) {
    if (design.siteCount() == 0) {
      throw root.place(TaskingKeys.TASKING)
          .error(
              "tasking needs sites, and the scenario has none. List the requests under sites, or remove it.");
    }
    root.get(RootKeys.SATELLITES).forEach(TaskingChecks::requireAgility);
    sensorsAsked.forEach(this::requireSensor);
    TaskingRules rules = Objects.requireNonNull(TaskingKeys.rules(root, design));
    warnOfTimes(new Deck(design.window(), rules, design.sites().requests()));
    checkBatteries(shared);
  }

  private static void requireAgility(Section entry) {
    if (!entry.has(ImagingSystemKeys.AGILITY)) {
      throw entry
          .place(ImagingSystemKeys.AGILITY)
          .error(
              "tasking needs to know how fast each satellite turns, and this entry has no agility. Add it, like agility: {rate_deg_s: 1.5, settle_s: 3}.");
    }
  }

  private void requireSensor(String name, SourceLine place) {
    List<String> known =
        design.constellation().imagingSystems().distinct().stream()
            .flatMap(system -> system.sensorNames().stream())
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList();
    if (!known.contains(name)) {
      throw place.error(
          "sensor %s is on no satellite. %s"
              .formatted(
                  BadInput.quote(name),
                  known.isEmpty()
                      ? "Give that name to an entry of a satellite's sensors, or remove it here."
                      : Spelling.advice(name, known)));
    }
  }

  private void warnOfTimes(Deck deck) {
    int withoutTime = 0;
    int withIdlePeriods = 0;
    long period = deck.rules().periodMicros();
    for (int site = 0; site < design.siteCount(); site++) {
      long latestStart = deck.closes(site) - deck.imagingMicros(site);
      if (latestStart < deck.opens(site)) {
        withoutTime++;
      } else if (deck.opens(site) >= period || deck.closes(site) / period < deck.periods() - 1) {
        withIdlePeriods++;
      }
    }
    if (withoutTime > 0) {
      inputs.warnOnce(
          "requests without time",
          "%s: at %,d of the %,d sites, the window, not_before and not_after leave less time than imaging_s, and their requests count as not served. Check their dates against start and duration."
              .formatted(root.place(RootKeys.SITES), withoutTime, design.siteCount()));
    }
    if (withIdlePeriods > 0) {
      root.get(TaskingKeys.TASKING)
          .warn(
              TaskingKeys.EVERY,
              "asks in every period of the window, but at %,d of the sites not_before or not_after rules out whole periods. Those count as not served, so compare collected_share with reachable_share."
                  .formatted(withIdlePeriods));
    }
  }

  private void checkBatteries(SharedResults shared) {
    int[] atRisk = IntStream.range(0, satellites.size()).filter(this::mayRunOut).toArray();
    if (atRisk.length == 0) {
      return;
    }
    int first = atRisk[0];
    List<TimeSpans> eclipses =
        EclipseSpans.of(
            design.siteSearch().propagation(shared, first, atRisk[atRisk.length - 1] + 1),
            Kernels.fastest());
    for (int id : atRisk) {
      Battery battery = Objects.requireNonNull(satellites.get(id).imaging().battery());
      Reservoir charge = Reservoirs.charge(battery, eclipses.get(id - first));
      OptionalLong empty = Reservoirs.runsOutWhileIdle(charge, design.window().micros());
      if (empty.isPresent()) {
        throw placeOf(battery)
            .error(
                "the battery of %s runs out at %s with no collect at all, under idle_w %s. Raise charge_w, capacity_wh or initial_wh, or lower idle_w."
                    .formatted(
                        BadInput.quote(satellites.get(id).name()),
                        design
                            .window()
                            .instantAt(empty.getAsLong())
                            .truncatedTo(ChronoUnit.SECONDS),
                        Range.plain(battery.idlePower())));
      }
    }
  }

  /** A battery that would last the window in the dark needs no search for eclipses. */
  private boolean mayRunOut(int satellite) {
    Battery battery = satellites.get(satellite).imaging().battery();
    return battery != null
        && design.everServes(satellite)
        && battery.initial() < battery.idlePower() * design.window().seconds();
  }

  /** The first entry that gives a battery. */
  private SourceLine placeOf(Battery battery) {
    Key<Section> key = ImagingSystemKeys.BATTERY;
    return root.get(RootKeys.SATELLITES).stream()
        .filter(
            entry -> entry.has(key) && ImagingSystemKeys.battery(entry.get(key)).equals(battery))
        .findFirst()
        .orElseThrow()
        .place(key);
  }
}
