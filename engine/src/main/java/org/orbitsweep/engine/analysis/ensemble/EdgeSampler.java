package org.orbitsweep.engine.analysis.ensemble;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.model.Ensemble;

/**
 * The method {@code footprint_edge}, for passes that the mask alone bounds. Stations are put on the
 * footprint's leading edge, so every sample is the start of a pass, and no pass is met twice.
 *
 * <p>That leaves a smooth integral in two dimensions: over the latitude, and along the longitudes
 * that the {@link LeadingEdge} sweeps there. It is taken by a randomly shifted Kronecker sequence
 * (Cranley and Patterson 1976), which needs far fewer samples than the footprint's area does.
 */
final class EdgeSampler {
  /**
   * One for each piece of a low orbit's edge: to the left and the right of each branch of the
   * track.
   */
  private static final int PER_PARALLEL = 4;

  /**
   * Two parallels that mirror each other about the zone's middle, so that a steady trend cancels.
   */
  static final int PER_ZONE = 2 * PER_PARALLEL;

  /**
   * Samples are 1 / (1 − this) times denser than even at both ends of a piece: at the grazing
   * passes, whose duration changes fastest, and at the zenith, where the rare high rates are.
   */
  private static final double CROWDING = 0.8;

  // From one parallel to the next, the steps of the choice of a piece and of the place in it. They
  // were
  // searched for so that no small multiples of them add up to nearly a whole number.
  private static final double PIECE_STEP = 0.57490566421198;
  private static final double PLACE_STEP = 0.17268964322793;

  /** In seconds: more than rounding can put a pass's start outside its stroke's times. */
  private static final double TIME_SLACK = 0.5;

  /** A station that the edge meets within a stroke, and the swept area in m² that it stands for. */
  private record EdgeStation(
      int sample, Parallel parallel, double longitude, LeadingEdge.Stroke stroke, double area) {}

  private final Ensemble ensemble;
  private final Ellipsoid shape;
  private final Revolution revolution;
  private final double sinMask;
  private final double sinEdge;

  private final LatitudeZones zones;
  private final LeadingEdge edge;
  private final PassFollower follower;
  private final KinematicsSolver kinematics;

  /** Takes the batch that sets the revolution's time and longitude. */
  EdgeSampler(SampleBatch batch) {
    ensemble = batch.ensemble;
    shape = batch.environment.shape();
    revolution = new Revolution(batch);
    sinMask = FastMath.sin(ensemble.mask());
    sinEdge = FastMath.sin(Math.max(ensemble.mask(), ensemble.minPeakElevation()));
    zones =
        new LatitudeZones(
            ensemble,
            revolution.farthestSeenFrom(-Math.PI / 2, sinEdge),
            revolution.farthestSeenFrom(Math.PI / 2, sinEdge),
            batch.replicateSize / PER_ZONE);
    edge = new LeadingEdge(revolution, sinEdge);
    follower = new PassFollower(revolution);
    kinematics = new KinematicsSolver(ensemble.antenna());
  }

  List<AbstractPass> passes(SampleBatch batch) {
    List<EdgeStation> stations = new ArrayList<>(Ensemble.BATCH);
    double swept = 0;
    for (int sample = 0; sample < Ensemble.BATCH && !zones.isEmpty(); sample += PER_PARALLEL) {
      swept += placeOnParallel(batch, sample, stations);
    }
    double sampled = 0;
    for (EdgeStation station : stations) {
      sampled += station.area();
    }
    // The area that the edge sweeps is known exactly on these parallels, so the weights are scaled
    // to it.
    double perSquareMetre =
        swept / sampled * 86_400 / revolution.period / batch.territoryArea() / Ensemble.REPLICATES;
    List<AbstractPass> passes = new ArrayList<>(stations.size());
    for (EdgeStation station : stations) {
      follow(batch, station, perSquareMetre * station.area(), passes);
    }
    return passes;
  }

  /**
   * Places the samples from {@code first} on that share a parallel, and returns the swept area that
   * it stands for.
   */
  private double placeOnParallel(SampleBatch batch, int first, List<EdgeStation> stations) {
    double share = first % PER_ZONE == 0 ? batch.shift(0) / 2 : 1 - batch.shift(0) / 2;
    LatitudeZones.Sample place = zones.at((batch.firstSample + first) / PER_ZONE, share);
    Parallel parallel = Parallel.at(place.latitude(), shape);
    double areaPerRadian =
        place.height() * Footprint.areaPerSteradian(parallel.latitude(), shape) / PER_ZONE;
    edge.sweep(parallel);
    int row = (batch.firstSample + first) / PER_PARALLEL;
    for (int column = 0; column < PER_PARALLEL && edge.length() > 0; column++) {
      // Pieces share the samples equally if they can, and otherwise by chance, in proportion to
      // their lengths.
      boolean equally = PER_PARALLEL % edge.pieces() == 0;
      double along = (column + fraction(batch.shift(1) + row * PIECE_STEP)) / PER_PARALLEL;
      int piece =
          equally ? column * edge.pieces() / PER_PARALLEL : edge.pieceAt(along * edge.length());
      double length = edge.cut(piece + 1) - edge.cut(piece);

      double even = fraction(batch.shift(2) + row * PLACE_STEP + (double) column / PER_PARALLEL);
      SinCos wave = FastMath.sinCos(2 * Math.PI * even);
      double crowded = even - CROWDING * wave.sin() / (2 * Math.PI);
      // Pieces lead to the zenith and away from it in turn. All are sampled in the same sense.
      double offset = edge.cut(piece) + length * (piece % 2 == 0 ? crowded : 1 - crowded);
      double radians =
          (equally ? edge.pieces() * length : edge.length()) * (1 - CROWDING * wave.cos());

      LeadingEdge.Stroke stroke = edge.strokeAt(offset);
      double longitude = MathUtils.normalizeAngle(stroke.west() + offset - stroke.offset(), 0);
      stations.add(
          new EdgeStation(first + column, parallel, longitude, stroke, areaPerRadian * radians));
    }
    return PER_PARALLEL * areaPerRadian * edge.length();
  }

  /**
   * Adds the pass that begins, or climbs through the least peak elevation, as the edge meets a
   * station.
   */
  private void follow(
      SampleBatch batch, EdgeStation placed, double perDay, List<AbstractPass> passes) {
    StationFrame station = StationFrame.at(placed.parallel(), placed.longitude());
    LeadingEdge.Stroke stroke = placed.stroke();
    double onEdge =
        follower.rising(
            station, sinEdge, stroke.earliest() - TIME_SLACK, stroke.latest() + TIME_SLACK);
    if (follower.gaveUp) {
      return;
    }
    double start = onEdge;
    if (sinEdge > sinMask) {
      start = follower.setting(station, sinMask, onEdge, onEdge - Ensemble.LONGEST_PASS);
      // A pass that climbs through the least peak elevation more than once counts the first time.
      if (follower.sinPeak > sinEdge) {
        return;
      }
    }
    boolean cutAtStart = follower.gaveUp;
    double end = follower.setting(station, sinMask, onEdge, onEdge + Ensemble.LONGEST_PASS);
    PassTrajectory track =
        new PassTrajectory(
            revolution.path,
            station,
            Math.round(start * 1e6),
            Math.round(end * 1e6),
            follower.peakTime);
    if (track.end() > track.start() && perDay > 0) {
      passes.add(
          new AbstractPass(
              batch.idOf(placed.sample()),
              batch.replicate,
              placed.parallel().latitude(),
              placed.longitude(),
              revolution.orbit,
              track,
              kinematics.solve(track),
              perDay,
              cutAtStart,
              follower.gaveUp));
    }
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }
}
