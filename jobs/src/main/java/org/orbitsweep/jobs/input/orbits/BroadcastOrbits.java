package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.geodesy.gnss.BroadcastEphemeris;
import org.orbitsweep.engine.geodesy.gnss.GpsTime;
import org.orbitsweep.engine.geodesy.gnss.NavigationData;
import org.orbitsweep.engine.orbit.EphemerisSegment;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.NavigationFile;
import org.orekit.utils.PVCoordinates;

/**
 * The satellites of a RINEX navigation file. At any time, the record with the nearest epoch
 * applies.
 */
final class BroadcastOrbits {
  /** The seconds between tabulated states. Interpolating over this step adds under a millimetre. */
  private static final double STEP = 300;

  private static final int FEWEST_STEPS = 3;

  private BroadcastOrbits() {}

  static void read(
      InputFile file, Window window, Consumer<String> warnings, Consumer<CatalogueEntry> entries) {
    NavigationData broadcasts = NavigationFile.read(file, warnings).broadcasts();
    List<Double> epochs =
        broadcasts.all().map(BroadcastEphemeris::epoch).distinct().sorted().toList();
    for (String name : broadcasts.satellites()) {
      List<BroadcastEphemeris> records =
          epochs.stream()
              .flatMap(epoch -> broadcasts.nearest(name, epoch).stream())
              .distinct()
              .toList();
      List<EphemerisSegment> segments = new ArrayList<>();
      for (int k = 0; k < records.size(); k++) {
        BroadcastEphemeris record = records.get(k);
        double reach = record.system().validity();
        double before = k == 0 ? reach : (record.epoch() - records.get(k - 1).epoch()) / 2;
        double after =
            k == records.size() - 1 ? reach : (records.get(k + 1).epoch() - record.epoch()) / 2;
        segments.add(sampled(record, Math.min(reach, before), Math.min(reach, after), window));
      }
      entries.accept(
          new CatalogueEntry(name, null, new OrbitDefinition.Ephemeris(segments), file.place(1)));
    }
  }

  private static EphemerisSegment sampled(
      BroadcastEphemeris record, double before, double after, Window window) {
    double start = GpsTime.ofUtc(window.start());
    int steps = Math.max(FEWEST_STEPS, (int) Math.ceil((before + after) / STEP));
    List<EphemerisSegment.DataPoint> samples = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      double time = record.epoch() - before + k * STEP;
      PVCoordinates state = record.stateAt(time);
      samples.add(
          new EphemerisSegment.DataPoint(time - start, state.getPosition(), state.getVelocity()));
    }
    double until = Math.min(record.epoch() + after - start, samples.get(steps).seconds());
    return new EphemerisSegment(null, window.start(), samples, samples.get(0).seconds(), until);
  }
}
