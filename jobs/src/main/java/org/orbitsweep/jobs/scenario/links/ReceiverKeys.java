package org.orbitsweep.jobs.scenario.links;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Climate;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/**
 * The keys of a station, and the columns of a file of stations, that describe its end of a link.
 */
public final class ReceiverKeys {
  public static final Range DATA_RATE = new Range(0, 1e9, "Give it in megabits a second.");

  /** An optional number, which a cell of a file may give in place of the key. */
  private record Field(Key<Double> key, Range range) {
    Field(String name, double min, double max, String hint) {
      this(name, new Range(min, max, hint));
    }

    Field(String name, Range range) {
      this(Key.of(name, Types.number(range)), range);
    }
  }

  private static final Field RATE = new Field("rate_mbit_s", DATA_RATE);
  private static final Field G_OVER_T =
      new Field(
          "g_over_t_db_k",
          -60,
          80,
          "Give it in dB/K: the gain in dBi, less 10 log10 of the noise temperature.");
  private static final Field NOISE =
      new Field(
          "noise_temperature_k",
          1,
          1e6,
          "Give the system's noise temperature under a clear sky, in kelvins.");
  private static final Field DIAMETER =
      new Field("antenna_diameter_m", 0.01, 500, "Give it in metres.");
  private static final Field RAIN_RATE =
      new Field(
          "rain_rate_mm_h",
          0,
          300,
          "Give the rate that is exceeded for 0.01% of a year, in mm/h, and not a year's rainfall.");
  private static final Field RAIN_HEIGHT =
      new Field("rain_height_km", 0, 10, "Give it in kilometres above the sea.");
  private static final Field CLOUD =
      new Field("cloud_liquid_kg_m2", 0, 20, "Give it in kg/m², which is the same as millimetres.");
  private static final Field VAPOUR =
      new Field(
          "water_vapour_kg_m2", 0, 120, "Give it in kg/m², which is the same as millimetres.");
  private static final Field REFRACTIVITY =
      new Field("wet_refractivity", 0, 200, "Give the wet term alone, in N-units.");

  private static final List<Field> ALL =
      List.of(RATE, G_OVER_T, NOISE, DIAMETER, RAIN_RATE, RAIN_HEIGHT, CLOUD, VAPOUR, REFRACTIVITY);

  public static final Layout LAYOUT = new Layout(ALL.stream().<Key<?>>map(Field::key).toList());

  private final List<Field> columns;

  /**
   * Without a radio only a file's rates are read, since a provider's list may hold anything under a
   * heading such as "diameter".
   */
  public ReceiverKeys(boolean scenarioHasRadios) {
    columns = scenarioHasRadios ? ALL : List.of(RATE);
  }

  /** The columns that are read of a file. */
  public List<String> columnNames() {
    return columns.stream().map(field -> field.key().name()).toList();
  }

  /** Takes the station's row, if it comes from a file. The entry's keys fill its empty cells. */
  public Receiver read(Section entry, Site place, @Nullable TableRow row) {
    ToDoubleFunction<Field> given =
        field -> {
          double ofEntry = entry.find(field.key()).orElse(Double.NaN);
          return row != null && columns.contains(field)
              ? row.number(field.key().name(), field.range(), ofEntry)
              : ofEntry;
        };
    return new Receiver(
        given.applyAsDouble(RATE) * 1e6,
        given.applyAsDouble(G_OVER_T),
        given.applyAsDouble(NOISE),
        given.applyAsDouble(DIAMETER),
        new Climate(
            place.latDeg(),
            place.heightM() / 1e3,
            given.applyAsDouble(RAIN_RATE),
            given.applyAsDouble(RAIN_HEIGHT),
            given.applyAsDouble(CLOUD),
            given.applyAsDouble(VAPOUR),
            given.applyAsDouble(REFRACTIVITY)));
  }
}
