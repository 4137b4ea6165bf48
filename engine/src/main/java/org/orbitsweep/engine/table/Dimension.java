package org.orbitsweep.engine.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The spellings of the units of one dimension, each with its size relative to the others. */
enum Dimension {
  LENGTH(
      "m, km, ft, mi or nmi",
      Map.of(
          "m metre metres meter meters metros masl mamsl м", 1.0,
          "km kms kilometre kilometres kilometer kilometers км", 1e3,
          "cm", 1e-2,
          "mm", 1e-3,
          "ft feet foot", 0.3048,
          "mi mile miles", 1609.344,
          "nmi nm nauticalmile nauticalmiles", 1852.0)),
  ANGLE(
      "deg, rad, arcmin or arcsec",
      Map.of(
          "° deg degs degree degrees grados degres град градусы", 1.0,
          "rad rads radian radians", 180 / Math.PI,
          "mrad", 0.18 / Math.PI,
          "arcmin", 1.0 / 60,
          "arcsec", 1.0 / 3600)),
  TIME(
      "ms, s, min, h, d or weeks",
      Map.of(
          "s sec secs second seconds", 1.0,
          "ms msec millisecond milliseconds", 1e-3,
          "m min mins minute minutes", 60.0,
          "h hr hrs hour hours", 3600.0,
          "d day days", 86_400.0,
          "w wk wks week weeks", 604_800.0)),
  SPEED(
      "m/s, km/s, km/h or ft/s",
      Map.of("m/s m/sec", 1.0, "km/s km/sec", 1e3, "km/h", 1 / 3.6, "ft/s ft/sec", 0.3048)),
  ANGULAR_RATE(
      "deg/s, deg/min, rad/s or rpm",
      Map.of(
          "deg/s deg/sec °/s °/sec",
          1.0,
          "deg/min °/min",
          1.0 / 60,
          "rad/s rad/sec",
          180 / Math.PI,
          "rpm",
          6.0)),
  ANGULAR_ACCELERATION("deg/s2 or rad/s2", Map.of("deg/s2 °/s2", 1.0, "rad/s2", 180 / Math.PI)),
  DATA_RATE(
      "bit/s, kbit/s, Mbit/s or Gbit/s",
      Map.of("bit/s bps", 1.0, "kbit/s kbps", 1e3, "mbit/s mbps", 1e6, "gbit/s gbps", 1e9)),
  DATA("MB, GB or TB", Map.of("mb", 1e-3, "gb", 1.0, "tb", 1e3)),
  FREQUENCY("Hz, kHz, MHz or GHz", Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9)),
  SYMBOL_RATE(
      "baud, kbaud, Mbaud or Gbaud",
      Map.of(
          "baud bd sps sym/s",
          1.0,
          "kbaud kbd ksps ksym/s",
          1e3,
          "mbaud mbd msps msym/s",
          1e6,
          "gbaud gbd gsps gsym/s",
          1e9)),
  POWER("W or kW", Map.of("w watt watts", 1.0, "kw", 1e3)),
  ENERGY("Wh, kWh, J or kJ", Map.of("wh whr", 3600.0, "kwh", 3.6e6, "j", 1.0, "kj", 1e3)),
  GAIN("dB", Map.of("db", 1.0)),
  POWER_LEVEL(
      "dBW: 10 log10 of the watts, or the dBm less 30, with the antenna's gain included",
      Map.of("dbw", 1.0)),
  GAIN_OVER_TEMPERATURE("dB/K", Map.of("db/k dbi/k", 1.0)),
  TEMPERATURE("K", Map.of("k kelvin kelvins", 1.0)),
  RAIN_RATE("mm/h or in/h", Map.of("mm/h mm/hr", 1.0, "in/h in/hr", 25.4)),
  WATER_COLUMN("kg/m2 or mm", Map.of("kg/m2 mm", 1.0, "cm", 10.0)),
  AREA("m2, cm2 or ft2", Map.of("m2 sqm", 1.0, "cm2", 1e-4, "ft2 sqft", 0.3048 * 0.3048)),
  MASS(
      "kg, g, t or lb",
      Map.of(
          "kg kgs kilogram kilograms кг", 1.0,
          "g gram grams", 1e-3,
          "t tonne tonnes", 1e3,
          "lb lbs pound pounds", 0.45359237)),
  RATIO("%", Map.of("fraction", 1.0, "% percent", 0.01)),
  NONE("", Map.of());

  private final String examples;

  @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf is unmodifiable.
  private final Map<String, Double> sizes;

  Dimension(String examples, Map<String, Double> spellings) {
    this.examples = examples;
    Map<String, Double> all = new HashMap<>();
    spellings.forEach(
        (words, size) -> Stream.of(words.split(" ")).forEach(word -> all.put(word, size)));
    sizes = Map.copyOf(all);
  }

  /** The usual units, listed for a message. */
  String examples() {
    return examples;
  }

  /** The size of the unit that a word names, or empty if the word names none of this dimension. */
  Optional<Double> sizeOf(String word) {
    // Case is ignored, but a megametre must not pass for a millimetre, nor bytes for bits.
    if (word.equals("Mm") || word.endsWith("Bps")) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        sizes.get(word.toLowerCase(Locale.ROOT).replace('²', '2').replaceAll("[ ^.]", "")));
  }
}
