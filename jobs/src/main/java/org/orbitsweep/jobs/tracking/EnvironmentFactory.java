package org.orbitsweep.jobs.tracking;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.earth.EopFile;
import org.orbitsweep.jobs.input.text.InputFile;

/**
 * Builds the Earth model for the times of some measurements.
 *
 * @param eop an IERS file, without which UT1 = UTC and there is no polar motion
 */
public record EnvironmentFactory(Optional<InputFile> eop) {

  /**
   * The Earth model for [first, last]. Its rotation is also tabulated out to the {@code further}
   * times.
   */
  Environment spanning(Instant first, Instant last, Instant... further) {
    // A window has whole microseconds, and must not end before the last row.
    Window window =
        Window.between(
            first.truncatedTo(ChronoUnit.MICROS), last.plusNanos(1999), LeapSeconds.BUILT_IN);
    EarthOrientation orientation =
        eop.map(file -> EopFile.read(file, window, file.place(1))).orElse(EarthOrientation.NONE);
    double[] seconds =
        DoubleStream.concat(DoubleStream.of(0), Stream.of(further).mapToDouble(window::secondsAt))
            .sorted()
            .toArray();
    return new Environment(
        window,
        Ellipsoid.WGS84,
        new EarthRotation(window, orientation, seconds[0], seconds[seconds.length - 1]));
  }

  Environment spanning(List<ObservationRecord> rows) {
    List<Instant> times = rows.stream().map(ObservationRecord::time).toList();
    return spanning(Collections.min(times), Collections.max(times));
  }
}
