package org.orbitsweep.jobs.scenario.links;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.orbitsweep.engine.link.Radio;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Climate;
import org.orbitsweep.engine.link.atmosphere.SlantPath;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Section;

/** Refuses an active station that lacks what a link budget needs, and warns of what is assumed. */
public final class BudgetChecks {
  /** Under this frequency, rain seldom takes more than a decibel. */
  private static final double RAIN_MATTERS_GHZ = 4;

  private static final int MOST_NAMES = 3;
  private static final String CLIMATE_CURE =
      "In Python, orbitsweep.climate(table, availability) adds the climate to a table of stations.";

  private final Section root;
  private final Design design;
  private final StationCatalogue stations;
  private final List<SourceLine> origins;
  private final Inputs inputs;

  /** Takes where each station is given, by id. */
  public BudgetChecks(Section root, Design design, List<SourceLine> origins, Inputs inputs) {
    this.root = root;
    this.design = design;
    this.origins = origins;
    this.inputs = inputs;
    stations = design.stations();
  }

  /** Checks a design of a scenario that has a radio. */
  public void run() {
    if (design.stationCount() == 0) {
      return;
    }
    for (Radio radio : design.links().radios()) {
      design.activeStations().stream().forEach(station -> requireBudget(radio, station));
      if (stations.sky().attenuates(radio.frequencyGhz())) {
        warnOfAssumptions(radio);
      }
    }
  }

  private void requireBudget(Radio radio, int station) {
    Receiver receiver = stations.receivers().get(station);
    if (Double.isNaN(receiver.gOverTDbK())) {
      throw refusal(
          station,
          "has no g_over_t_db_k, which the budget of a radio needs. Add its G/T in dB/K, or leave it out of active_stations.");
    }
    if (receiver.lacksRain(radio, stations.sky())) {
      String missing =
          !Double.isNaN(receiver.climate().rainRateMmH())
              ? "rain_height_km"
              : Double.isNaN(receiver.climate().rainHeightKm())
                  ? "rain_rate_mm_h and no rain_height_km"
                  : "rain_rate_mm_h";
      throw refusal(
          station,
          "has no "
              + missing
              + ", which an availability needs. Add that, or remove the availability for a clear sky. "
              + CLIMATE_CURE);
    }
    if (receiver.isAboveTheModels(radio, stations.sky())) {
      throw refusal(
          station,
          "has a height_m of %s, and the model of the atmosphere ends at %s km. Lower it, or add link: {atmosphere: false}."
              .formatted(
                  Range.plain(receiver.climate().heightKm() * 1e3),
                  Range.plain(Climate.GREATEST_HEIGHT_KM)));
    }
  }

  private BadInput refusal(int station, String message) {
    return origins.get(station).error(nameOf(station) + " " + message);
  }

  private String nameOf(int station) {
    return stations.places().names().get(station).isEmpty()
        ? stations.describe(station)
        : BadInput.quote(stations.describe(station));
  }

  private void warnOfAssumptions(Radio radio) {
    warnWhere(
        station -> stations.places().sites().maskDeg()[station] < SlantPath.LOWEST_ELEVATION_DEG,
        "the mask of %s is under 5°, where the ITU's models end. Below 5° the atmosphere's loss is taken as that at 5°, which is too little."
            + " Set min_elevation_deg to 5 or more.");
    if (stations.sky().hasWeather()) {
      warnOfMissingWeather();
    } else if (radio.frequencyGhz() >= RAIN_MATTERS_GHZ && !SkyKeys.isStated(root)) {
      inputs.warn(
          origins.get(0)
              + ": the links are budgeted under a clear sky, without rain or cloud, and so are the best case."
              + " Add link: {availability: 0.99} and the stations' climate, or link: {atmosphere: true} if a clear sky is meant.");
    }
  }

  private void warnOfMissingWeather() {
    warnWhere(
        station -> Double.isNaN(climate(station).cloudLiquidKgM2()),
        "cloud is left out at %s. Give cloud_liquid_kg_m2, or 0 for none. " + CLIMATE_CURE);
    warnWhere(
        station -> Double.isNaN(climate(station).waterVapourKgM2()),
        "the water vapour at %s is taken as 15 kg/m², and the tropics have four times that. Give water_vapour_kg_m2.");
    warnWhere(
        station ->
            Double.isNaN(climate(station).wetRefractivity())
                || Double.isNaN(stations.receivers().get(station).antennaDiameterM()),
        "scintillation is left out at %s. Give both wet_refractivity and antenna_diameter_m.");
  }

  private Climate climate(int station) {
    return stations.receivers().get(station).climate();
  }

  /** Warns once in a sweep, with the active stations that pass a test in place of the %s. */
  private void warnWhere(IntPredicate applies, String template) {
    int[] ids = design.activeStations().stream().filter(applies).toArray();
    if (ids.length > 0) {
      String names =
          Arrays.stream(ids)
              .limit(MOST_NAMES)
              .mapToObj(this::nameOf)
              .collect(Collectors.joining(", "));
      String others = ids.length > MOST_NAMES ? " and " + (ids.length - MOST_NAMES) + " more" : "";
      inputs.warnOnce(template, origins.get(ids[0]) + ": " + template.formatted(names + others));
    }
  }
}
