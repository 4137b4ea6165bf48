package org.orbitsweep.engine.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.InertialFrame;

/**
 * A stretch of an ephemeris, within which the motion is smooth.
 *
 * @param frame the frame of the samples, each taken at its own time, or null for the Earth-fixed
 *     frame
 * @param epoch the UTC time from which the seconds of the samples, {@code from} and {@code until}
 *     are counted
 * @param samples at least two, in strictly rising order of time. Eight, or four with velocities,
 *     give degree 7. Velocities are used if every sample has one
 * @param from the start of the part that may be used, at or after the first sample
 * @param until its end, at or before the last
 */
public record EphemerisSegment(
    @Nullable InertialFrame frame,
    Instant epoch,
    List<DataPoint> samples,
    double from,
    double until)
    implements Serializable {

  /**
   * A position in metres, and its rate in the same frame in metres a second, if that is known.
   *
   * @param seconds SI seconds since the segment's epoch
   */
  public record DataPoint(double seconds, Vector3D position, @Nullable Vector3D velocity)
      implements Serializable {}

  public EphemerisSegment {
    samples = List.copyOf(samples);
    if (samples.size() < 2
        || !(from >= samples.get(0).seconds()
            && until <= samples.get(samples.size() - 1).seconds())) {
      throw new IllegalArgumentException("a segment needs samples on both sides of what is used");
    }
  }

  /** A segment that may be used from its first sample to its last. */
  public static EphemerisSegment of(
      @Nullable InertialFrame frame, Instant epoch, List<DataPoint> samples) {
    return new EphemerisSegment(
        frame, epoch, samples, samples.get(0).seconds(), samples.get(samples.size() - 1).seconds());
  }

  public boolean hasVelocities() {
    return samples.stream().allMatch(sample -> sample.velocity() != null);
  }

  public EphemerisSegment withoutVelocities() {
    List<DataPoint> positions =
        samples.stream()
            .map(sample -> new DataPoint(sample.seconds(), sample.position(), null))
            .toList();
    return new EphemerisSegment(frame, epoch, positions, from, until);
  }
}
