package org.orbitsweep.jobs.input.tracking;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.geodesy.gnss.BroadcastEphemeris;
import org.orbitsweep.engine.geodesy.gnss.GlonassEphemeris;
import org.orbitsweep.engine.geodesy.gnss.GnssSystem;
import org.orbitsweep.engine.geodesy.gnss.GpsEphemeris;
import org.orbitsweep.engine.geodesy.gnss.GpsTime;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.SecularRates;
import org.orekit.utils.PVCoordinates;

/**
 * The lines of one record of a RINEX navigation file: four fields each, the first of all a date.
 */
record NavigationRecord(GnssSystem system, int version, List<RinexLine> lines) {
  private static final int FIELD_WIDTH = 19;
  private static final double KM = 1e3;

  /** Both systems fly well within these distances from the Earth's centre. */
  private static final double NEAREST = 15e6;

  private static final double FARTHEST = 50e6;

  String satellite() {
    return system.satellite(lines.get(0).count(version - 2, 2));
  }

  /** Whether the last field that is used is there in full. */
  boolean isWhole() {
    int last = system == GnssSystem.GPS ? 6 : 3;
    return lines.size() > last && lines.get(last).text().stripTrailing().length() >= column(3);
  }

  /**
   * The ephemeris, or empty if the satellite is unhealthy or the orbit is a receiver's placeholder.
   */
  Optional<BroadcastEphemeris> healthy() {
    return system == GnssSystem.GPS ? gps() : glonass();
  }

  private Optional<BroadcastEphemeris> gps() {
    double a = value(2, 3) * value(2, 3);
    double e = value(2, 1);
    double clockEpoch = GpsTime.ofCalendarTime(date());
    // Some files give the full GPS week and others the week modulo 1024, so the week is taken
    // from the record's date.
    double epoch = clockEpoch + Math.IEEEremainder(value(3, 0) - clockEpoch, GpsTime.WEEK);
    GpsEphemeris record =
        new GpsEphemeris(
            epoch,
            new KeplerianElements(a, e, value(4, 0), value(3, 2), value(4, 2), value(1, 3)),
            new SecularRates(value(4, 3), 0, value(1, 2)),
            value(5, 0),
            new GpsEphemeris.Harmonic(value(2, 0), value(2, 2)),
            new GpsEphemeris.Harmonic(value(4, 1), value(1, 1)),
            new GpsEphemeris.Harmonic(value(3, 1), value(3, 3)),
            new GpsEphemeris.Clock(clockEpoch, value(0, 1), value(0, 2), value(0, 3)),
            value(6, 2));
    boolean usable = value(6, 1) == 0 && isInOrbit(a) && e >= 0 && e < 0.5;
    return usable ? Optional.of(record) : Optional.empty();
  }

  private Optional<BroadcastEphemeris> glonass() {
    PVCoordinates state = new PVCoordinates(vector(0), vector(1), vector(2));
    // Some receivers write a negative channel as an unsigned byte.
    byte channel = (byte) value(2, 3);
    GlonassEphemeris record =
        new GlonassEphemeris(GpsTime.ofUtc(date()), state, value(0, 1), value(0, 2), channel);
    boolean usable = value(1, 3) == 0 && isInOrbit(state.getPosition().getNorm());
    return usable ? Optional.of(record) : Optional.empty();
  }

  private static boolean isInOrbit(double radius) {
    return radius > NEAREST && radius < FARTHEST;
  }

  private Vector3D vector(int field) {
    return new Vector3D(value(1, field) * KM, value(2, field) * KM, value(3, field) * KM);
  }

  private Instant date() {
    return lines.get(0).date(column(0), FIELD_WIDTH);
  }

  private double value(int line, int field) {
    return lines.get(line).number(column(field), FIELD_WIDTH);
  }

  private int column(int field) {
    return version + 1 + field * FIELD_WIDTH;
  }
}
