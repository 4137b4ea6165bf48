package org.orbitsweep.jobs.scenario.links;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.orbitsweep.engine.link.DvbModes;
import org.orbitsweep.engine.link.EirpPattern;
import org.orbitsweep.engine.link.Radio;
import org.orbitsweep.engine.link.RateSteps;
import org.orbitsweep.engine.link.atmosphere.Polarization;
import org.orbitsweep.engine.link.atmosphere.Sky;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Pairs;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The section {@code radio} of a satellite's entry. */
final class RadioKeys {
  private static final String TO_DBW =
      "10 log10 of the watts, plus the antenna's gain in dBi if they are the amplifier's";

  /** The strongest spot beams of broadcasting satellites have about this EIRP. */
  private static final double SUSPECT_DBW = 70;

  /** A power under one of these keys cannot simply be moved to {@link #EIRP}. */
  private static final Pattern OTHER_POWER =
      Pattern.compile("(eirp|(tx_|transmit_)?power)_(k?w|watts?|dbm)|(tx_|transmit_)?power(_dbw)?");

  private static final Key<Double> FREQUENCY =
      Key.of(
          "frequency_ghz",
          Types.number(
              new Range(
                  0.1,
                  55,
                  "Give it in GHz, or with its unit, as in 437 MHz. The ITU's model of rain ends at 55 GHz.")));

  private static final ValueType<Double> DBW =
      Types.number(new Range(-60, 90, "If that is in watts, give it in dBW: " + TO_DBW + "."));

  private static final Key<Object> EIRP =
      Key.of(
          "eirp_dbw",
          Pairs.orSingle(
              Pairs.of(
                  "a point of eirp_dbw",
                  Key.of(
                      "off_nadir_deg",
                      Types.number(
                          new Range(
                              0,
                              180,
                              "Give the angle from the nadir. The pattern is the same all round it."))),
                  Key.of("eirp_dbw", DBW)),
              DBW));

  private static final Key<Double> SYMBOL_RATE =
      Key.of(
          "symbol_rate_mbaud",
          Types.number(
              new Range(
                  1e-6,
                  5000,
                  "Give it in millions of symbols a second, or with its unit, as in 9600 baud.")));

  private static final Map<String, List<RateSteps.Step>> STANDARD_MODES =
      new TreeMap<>(Map.of("dvb-s2", DvbModes.S2, "dvb-s2x", DvbModes.S2X));

  private static final Key<Object> MODES =
      Key.of(
          "modes",
          Pairs.orSingle(
              Pairs.of(
                  "a mode",
                  Key.of(
                      "es_n0_db",
                      Types.number(
                          new Range(-50, 60, "Give the Es/N0 at which the mode works, in dB."))),
                  Key.of(
                      "bits_per_symbol",
                      Types.number(
                          new Range(
                              1e-6,
                              20,
                              "Give the bits of data that one symbol carries, after the Es/N0.")))),
              Types.choice(List.copyOf(STANDARD_MODES.keySet()), name -> name)),
          "dvb-s2");

  private static final Key<Double> LOSSES =
      Key.of(
          "losses_db",
          Types.number(new Range(0, 100, "Give a loss as a positive number of dB.")),
          "0");

  private static final Key<Polarization> POLARIZATION =
      Key.of("polarization", Types.choice(List.of(Polarization.values())), "circular");

  private static final Layout LAYOUT =
      Layout.of(FREQUENCY, EIRP, SYMBOL_RATE, MODES, LOSSES, POLARIZATION);

  static final ValueType<Section> TYPE =
      ((ValueType<Section>) RadioKeys::section).withSchema(LAYOUT.schema());

  private RadioKeys() {}

  /** The usual advice on an unknown key, to spell it eirp_dbw, would give a wrong budget. */
  private static Section section(String key, Node node) {
    if (node instanceof Node.Mapping mapping) {
      mapping
          .members()
          .forEach(
              (name, member) -> {
                if (OTHER_POWER.matcher(name).matches()) {
                  throw member
                      .place()
                      .error(
                          "%s is not a key of radio. Give eirp_dbw, in dBW: %s. From dBm, take 30."
                              .formatted(BadInput.quote(name), TO_DBW));
                }
              });
    }
    return LAYOUT.read(key, node);
  }

  static Radio read(Section radio) {
    if (radio.get(FREQUENCY) < Sky.LOWEST_GHZ) {
      radio.warn(
          FREQUENCY,
          "is under 1 GHz, where the air takes nothing. The ionosphere's absorption, scintillation and Faraday rotation are left out, so allow for them in losses_db.");
    }
    List<RateSteps.Step> modes =
        STANDARD_MODES.getOrDefault(
            radio.get(MODES).toString(),
            Pairs.in(radio.get(MODES)).stream()
                .map(mode -> new RateSteps.Step(mode.get(0), mode.get(1)))
                .toList());
    return new Radio(
        radio.get(FREQUENCY) * 1e9,
        eirp(radio),
        radio.get(SYMBOL_RATE) * 1e6,
        RateSteps.bestOf(modes),
        radio.get(LOSSES),
        radio.get(POLARIZATION));
  }

  private static EirpPattern eirp(Section radio) {
    if (radio.get(EIRP) instanceof Double dbw) {
      if (dbw > SUSPECT_DBW && radio.isBareNumber(EIRP)) {
        radio.warn(
            EIRP,
            "is more than satellites radiate. If it is in watts, give "
                + TO_DBW
                + ". If it is in dBm, take 30. If not, write dBW after it.");
      }
      return EirpPattern.steered(dbw);
    }
    List<List<Double>> points = Pairs.byRisingAngle(radio, EIRP);
    if (points.get(0).get(0) > 0) {
      radio.warn(
          EIRP,
          "starts off the nadir, and its first value is taken to hold from the nadir out to there. Add a point at 0.");
    }
    return new EirpPattern(
        points.stream().mapToDouble(point -> Math.toRadians(point.get(0))).toArray(),
        points.stream().mapToDouble(point -> point.get(1)).toArray());
  }
}
