package org.orbitsweep.jobs.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.gnss.Broadcast;
import org.orbitsweep.engine.gnss.Broadcasts;
import org.orbitsweep.engine.gnss.GpsTime;
import org.orbitsweep.engine.orbit.Origin;
import org.orbitsweep.engine.orbit.Segment;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.NavigationFile;
import org.orekit.utils.PVCoordinates;

/** The satellites of a RINEX navigation file. Each record holds while it is the nearest. */
final class BroadcastOrbits {
  /** Interpolation between states so many seconds apart adds under a millimetre. */
  private static final double STEP = 300;

  private static final int FEWEST_STEPS = 3;

  private BroadcastOrbits() {}

  static void read(
      InputFile file, Window window, Consumer<String> warnings, Consumer<CatalogueEntry> entries) {
    Broadcasts broadcasts = NavigationFile.read(file, warnings).broadcasts();
    List<Double> epochs = broadcasts.all().map(Broadcast::epoch).distinct().sorted().toList();
    for (String name : broadcasts.satellites()) {
      List<Broadcast> records =
          epochs.stream()
              .flatMap(epoch -> broadcasts.nearest(name, epoch).stream())
              .distinct()
              .toList();
      List<Segment> segments = new ArrayList<>();
      for (int k = 0; k < records.size(); k++) {
        Broadcast record = records.get(k);
        double reach = record.system().reach();
        double before = k == 0 ? reach : (record.epoch() - records.get(k - 1).epoch()) / 2;
        double after =
            k == records.size() - 1 ? reach : (records.get(k + 1).epoch() - record.epoch()) / 2;
        segments.add(sampled(record, Math.min(reach, before), Math.min(reach, after), window));
      }
      entries.accept(new CatalogueEntry(name, null, new Origin.Tabulated(segments), file.place(1)));
    }
  }

  private static Segment sampled(Broadcast record, double before, double after, Window window) {
    double start = GpsTime.ofUtc(window.start());
    int steps = Math.max(FEWEST_STEPS, (int) Math.ceil((before + after) / STEP));
    List<Segment.Sample> samples = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      double time = record.epoch() - before + k * STEP;
      PVCoordinates state = record.stateAt(time);
      samples.add(new Segment.Sample(time - start, state.getPosition(), state.getVelocity()));
    }
    double until = Math.min(record.epoch() + after - start, samples.get(steps).seconds());
    return new Segment(null, window.start(), samples, samples.get(0).seconds(), until);
  }
}
