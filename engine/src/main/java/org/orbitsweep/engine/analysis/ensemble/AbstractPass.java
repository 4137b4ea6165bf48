package org.orbitsweep.engine.analysis.ensemble;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.hipparchus.util.MathUtils;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;

/**
 * A pass of an ensemble. The station's place is in radians.
 *
 * @param id its sample's number in the ensemble
 * @param perDay the real passes a day that it stands for, of one satellite over a station placed at
 *     random
 * @param cutAtStart whether it was still under way as far back as it was followed
 */
record AbstractPass(
    long id,
    int replicate,
    double latitude,
    double longitude,
    OrbitDefinition.Keplerian orbit,
    PassTrajectory track,
    PassKinematics kinematics,
    double perDay,
    boolean cutAtStart,
    boolean cutAtEnd) {

  Pointing atPeak() {
    return track.at(track.peakTime());
  }

  /** The last passage of the perigee before the orbit's epoch. */
  Instant perigeeTime() {
    KeplerianElements elements = orbit.elements();
    double since =
        MathUtils.normalizeAngle(elements.meanAnomaly(), Math.PI) / elements.meanMotion();
    return orbit.epoch().minus(Math.round(since * 1e6), ChronoUnit.MICROS);
  }
}
