package org.orbitsweep.jobs.input.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The unit that ends the name of a key or a column, and the units that convert to it. */
public enum MeasurementUnit {
  // Longer suffixes come first, since _km_s also ends in _s.
  KILOMETRE_PER_SECOND("_km_s", Dimension.SPEED, "km/s"),
  DEGREE_PER_SECOND("_deg_s", Dimension.ANGULAR_RATE, "deg/s"),
  MEGABIT_PER_SECOND("_mbit_s", Dimension.DATA_RATE, "mbit/s"),
  DEGREE("_deg", Dimension.ANGLE, "deg"),
  KILOMETRE("_km", Dimension.LENGTH, "km"),
  METRE("_m", Dimension.LENGTH, "m"),
  SQUARE_METRE("_m2", Dimension.AREA, "m2"),
  KILOGRAM("_kg", Dimension.MASS, "kg"),
  SECOND("_s", Dimension.TIME, "s"),
  FRACTION("_fraction", Dimension.RATIO, "fraction"),
  /** A count, a ratio, or a value whose name does not tell its unit. */
  NONE("", Dimension.NONE, "");

  /** The spellings of each unit of one dimension, with its size in the first of them. */
  private enum Dimension {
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
    DATA_RATE(
        "bit/s, kbit/s, Mbit/s or Gbit/s",
        Map.of("bit/s bps", 1.0, "kbit/s kbps", 1e3, "mbit/s mbps", 1e6, "gbit/s gbps", 1e9)),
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
  }

  private final String suffix;
  private final Dimension dimension;
  private final String symbol;

  MeasurementUnit(String suffix, Dimension dimension, String symbol) {
    this.suffix = suffix;
    this.dimension = dimension;
    this.symbol = symbol;
  }

  /** The unit of a key or a column, such as {@link #KILOMETRE} for {@code altitude_km}. */
  public static MeasurementUnit of(String name) {
    for (MeasurementUnit unit : values()) {
      if (name.endsWith(unit.suffix)) {
        return unit;
      }
    }
    return NONE;
  }

  public String suffix() {
    return suffix;
  }

  /** The units that convert to this one, listed for a message. */
  public String alternatives() {
    return dimension.examples;
  }

  /** A value given in the unit that a word names, in this unit. Empty if it does not convert. */
  public Optional<Double> convert(double value, String word) {
    // Case is ignored, but a megametre must not pass for a millimetre, nor bytes for bits.
    if (word.equals("Mm") || word.endsWith("Bps")) {
      return Optional.empty();
    }
    String spelling = word.toLowerCase(Locale.ROOT).replace('²', '2').replaceAll("[ ^.]", "");
    double own = dimension.sizes.getOrDefault(symbol, 1.0);
    return Optional.ofNullable(dimension.sizes.get(spelling))
        .map(size -> size == own ? value : value * size / own);
  }
}
