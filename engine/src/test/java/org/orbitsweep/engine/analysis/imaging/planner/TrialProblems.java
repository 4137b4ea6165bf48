package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.model.Agility;

/** Draws tasking problems. The sites lie about the point that every satellite crosses at 400 s. */
final class TrialProblems {
  static final long WINDOW = 1_200_000_000;
  private static final long SECOND = 1_000_000;

  private final Random random;
  private int satellites = 1;
  private int sites = 6;
  private int periods = 1;
  private int chanceSeconds = 30;
  private int spreadSeconds = 100;
  private double reservoirCollects = 3;
  private boolean battery;
  private boolean recorder;

  TrialProblems(long seed) {
    // The first numbers of neighbouring seeds would be alike.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  TrialProblems size(int satellites, int sites, int periods) {
    this.satellites = satellites;
    this.sites = sites;
    this.periods = periods;
    return this;
  }

  /** Each chance lasts up to so long, and opens within a span about the crossing. */
  TrialProblems chances(int longestSeconds, int spreadSeconds) {
    chanceSeconds = longestSeconds;
    this.spreadSeconds = spreadSeconds;
    return this;
  }

  /** The reservoirs hold enough for about so many collects. */
  TrialProblems reservoirs(boolean battery, boolean recorder, double collects) {
    this.battery = battery;
    this.recorder = recorder;
    reservoirCollects = collects;
    return this;
  }

  TaskingProblem draw() {
    boolean whole = random.nextBoolean();
    double[] weight = new double[sites];
    Arrays.setAll(
        weight, site -> whole ? random.nextInt(6) : 1e9 * Math.exp(random.nextGaussian()));
    int longest = !battery && !recorder && random.nextInt(4) == 0 ? 0 : 12;
    long[] imaging = new long[sites];
    Arrays.setAll(imaging, site -> (long) (longest * SECOND * (0.3 + 0.7 * random.nextDouble())));
    double[] positions = new double[3 * sites];
    for (int site = 0; site < sites; site++) {
      Vector3D at = new Vector3D(0.025 * random.nextGaussian(), 0.025 * random.nextGaussian());
      System.arraycopy(
          at.scalarMultiply(TrialSatellite.EARTH_RADIUS).toArray(), 0, positions, 3 * site, 3);
    }
    List<Imager> imagers = Stream.generate(this::imager).limit(satellites).toList();
    return new TaskingProblem(WINDOW, imagers, periods, weight, imaging, positions);
  }

  private Imager imager() {
    TrialSatellite satellite =
        random.nextInt(6) == 0
            ? TrialSatellite.geostationary()
            : new TrialSatellite(
                6.9e6, 3 * random.nextDouble(), 400 * TrialSatellite.EARTH_RATE, -0.44);
    double rate = Math.toRadians(oneOf(0.2, 0.9, 2, 5));
    Agility agility =
        new Agility(rate, rate * oneOf(0.1, 0.5, Double.POSITIVE_INFINITY), oneOf(0, 1.5, 4));
    List<Reservoir> reservoirs = new ArrayList<>();
    if (battery) {
      // The eclipse begins among the chances, or long after them, and takes 2,000 J.
      long dusk = (random.nextBoolean() ? 390 : 900) * SECOND;
      StepFunction inflow =
          new StepFunction.Builder(8).from(dusk, -10).from(dusk + 200 * SECOND, 8).build();
      double capacity = 2000 + 2000 * reservoirCollects * (0.5 + random.nextDouble());
      reservoirs.add(new Reservoir(capacity, capacity * random.nextDouble(), inflow, 150, 60));
    }
    if (recorder) {
      long contact = (350 + random.nextInt(100)) * SECOND;
      StepFunction inflow =
          new StepFunction.Builder(0).from(contact, 6e7).from(contact + 15 * SECOND, 0).build();
      double capacity = 6e8 * reservoirCollects * (0.5 + random.nextDouble());
      reservoirs.add(new Reservoir(capacity, capacity, inflow, 1e8, 0));
    }
    return new Imager(agility, satellite.path(WINDOW), chances(), reservoirs);
  }

  private Chances chances() {
    record Chance(int request, long earliest, long latest) {}
    List<Chance> chances = new ArrayList<>();
    for (int request = 0; request < sites * periods; request++) {
      for (int count = (int) oneOf(0, 1, 1, 1, 1, 2); count > 0; count--) {
        // Some open as the window does, when there has been no time to turn from the nadir.
        double opens =
            random.nextInt(12) == 0
                ? 20 * random.nextDouble()
                : 400 + spreadSeconds * (random.nextDouble() - 0.5);
        long earliest = (long) (opens * SECOND);
        chances.add(
            new Chance(
                request,
                earliest,
                earliest + (long) (chanceSeconds * SECOND * random.nextDouble())));
      }
    }
    chances.sort(Comparator.comparingLong(Chance::earliest));
    byte[] sensors = new byte[chances.size()];
    for (int k = 0; k < sensors.length; k++) {
      sensors[k] = (byte) random.nextInt(3);
    }
    return new Chances(
        chances.stream().mapToInt(Chance::request).toArray(),
        sensors,
        chances.stream().mapToLong(Chance::earliest).toArray(),
        chances.stream().mapToLong(Chance::latest).toArray());
  }

  private double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  static TaskingProblem withImagers(TaskingProblem problem, List<Imager> imagers) {
    return new TaskingProblem(
        problem.windowMicros(),
        imagers,
        problem.periods(),
        problem.weight(),
        problem.imagingMicros(),
        problem.sitePositions());
  }

  /** The same problem without each satellite's reservoir of an index. */
  static TaskingProblem without(TaskingProblem problem, int reservoir) {
    List<Imager> imagers = new ArrayList<>();
    for (Imager imager : problem.imagers()) {
      List<Reservoir> others = new ArrayList<>(imager.reservoirs());
      others.remove(reservoir);
      imagers.add(new Imager(imager.agility(), imager.path(), imager.chances(), others));
    }
    return withImagers(problem, imagers);
  }
}
