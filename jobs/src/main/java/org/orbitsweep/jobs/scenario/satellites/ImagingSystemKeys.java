package org.orbitsweep.jobs.scenario.satellites;

import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.model.Agility;
import org.orbitsweep.engine.model.Battery;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.Recorder;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.links.ReceiverKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The keys of a satellite's entry that limit the pictures that it takes and keeps. */
public final class ImagingSystemKeys {
  private static final double JOULES_PER_WATT_HOUR = 3600;

  private static final Key<Double> TURN_RATE =
      Key.of("rate_deg_s", Types.number(new Range(1e-3, 1e4, "Give it in degrees a second.")));
  private static final Key<Double> ACCELERATION =
      Key.of(
          "acceleration_deg_s2",
          Types.number(new Range(1e-5, 1e6, "Give it in deg/s², or leave it out for no limit.")));
  private static final Key<Double> SETTLE =
      Key.of("settle_s", Types.number(new Range(0, 86_400, "Give it in seconds.")), "0");
  public static final Key<Section> AGILITY =
      Key.of("agility", Layout.of(TURN_RATE, ACCELERATION, SETTLE));

  private static final String IN_WATT_HOURS = "Give it in watt-hours.";
  private static final ValueType<Double> WATTS =
      Types.number(new Range(0, 1e7, "Give it in watts."));
  private static final Key<Double> BATTERY_CAPACITY =
      Key.of("capacity_wh", Types.number(new Range(1e-3, 1e9, IN_WATT_HOURS)));
  private static final Key<Double> INITIAL =
      Key.of("initial_wh", Types.number(new Range(0, 1e9, IN_WATT_HOURS)));
  private static final Key<Double> IDLE = Key.of("idle_w", WATTS, "0");
  private static final Key<Double> IMAGING = Key.of("imaging_w", WATTS, "0");
  private static final Key<Double> SLEW = Key.of("slew_w", WATTS, "0");
  private static final Key<Double> CHARGE = Key.of("charge_w", WATTS, "0");
  public static final Key<Section> BATTERY =
      Key.of("battery", Layout.of(BATTERY_CAPACITY, INITIAL, IDLE, IMAGING, SLEW, CHARGE));

  public static final Key<Double> RECORDER_CAPACITY =
      Key.of("capacity_gb", Types.number(new Range(1e-9, 1e9, "Give it in gigabytes.")));
  private static final Key<Double> RECORDING_RATE =
      Key.of("rate_mbit_s", Types.number(ReceiverKeys.DATA_RATE));
  private static final Key<Boolean> ALWAYS = Key.of("always", Types.BOOLEAN, "false");
  public static final Key<Section> RECORDER =
      Key.of("recorder", Layout.of(RECORDER_CAPACITY, RECORDING_RATE, ALWAYS));

  static final Layout LAYOUT = Layout.of(AGILITY, BATTERY, RECORDER);

  private ImagingSystemKeys() {}

  static ImagingSystem read(Section entry) {
    return new ImagingSystem(
        entry.get(SatelliteKeys.SENSORS).stream().map(SensorKeys::name).toList(),
        entry.find(AGILITY).map(ImagingSystemKeys::agility).orElse(null),
        entry.find(BATTERY).map(ImagingSystemKeys::battery).orElse(null),
        entry.find(RECORDER).map(ImagingSystemKeys::recorder).orElse(null));
  }

  private static Agility agility(Section agility) {
    return new Agility(
        Math.toRadians(agility.get(TURN_RATE)),
        Math.toRadians(agility.find(ACCELERATION).orElse(Double.POSITIVE_INFINITY)),
        agility.get(SETTLE));
  }

  public static Battery battery(Section battery) {
    double capacity = battery.get(BATTERY_CAPACITY);
    double initial = battery.find(INITIAL).orElse(capacity);
    if (initial > capacity) {
      throw battery.error(
          INITIAL,
          "is more than capacity_wh, %s. Lower it, or remove it to start full."
              .formatted(Range.plain(capacity)));
    }
    return new Battery(
        capacity * JOULES_PER_WATT_HOUR,
        initial * JOULES_PER_WATT_HOUR,
        battery.get(IDLE),
        battery.get(IMAGING),
        battery.get(SLEW),
        battery.get(CHARGE));
  }

  public static Recorder recorder(Section recorder) {
    return new Recorder(
        recorder.get(RECORDER_CAPACITY) * ContactData.BITS_PER_GIGABYTE,
        recorder.get(RECORDING_RATE) * 1e6,
        recorder.get(ALWAYS));
  }
}
