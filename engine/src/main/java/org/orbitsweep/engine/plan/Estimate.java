package org.orbitsweep.engine.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.model.Design;

/**
 * What a run of some designs will take, if every satellite flies to the window's end.
 *
 * @param satellites those of all designs together
 * @param coreSeconds the simulation's time on one core, without Spark's start
 * @param longestSeconds the time of the longest work that cannot be split among cores
 * @param heapBytes the least heap that the sites and the largest design need
 */
public record Estimate(
    long satellites,
    double passes,
    double diskBytes,
    double coreSeconds,
    double longestSeconds,
    double heapBytes,
    Doubts doubts) {
  /** The heap that a site takes for as long as the run lasts. */
  private static final double BYTES_PER_SITE = 60;

  /**
   * What the figures rest on, and the parts of them that may be far off.
   *
   * @param passBytes the part of the disk that follows from the passes over sites
   * @param solverSeconds the part of the core time that goes to schedules
   * @param mayEndEarlySeconds the part that goes to satellites that may re-enter early
   */
  public record Doubts(
      PassSample sample, double passBytes, double solverSeconds, double mayEndEarlySeconds) {}

  /**
   * Takes the sum of the designs' costs, which take the sites to lie all over the globe, and
   * corrects it by a {@link PassSample}.
   *
   * @param designs those of the study, or designs that are like them
   * @param studySize how many designs the study runs
   */
  public static Estimate of(
      DesignSource source, Demand demand, List<DesignProfile> designs, int studySize) {
    PassSample sample = PassSample.of(source, designs, studySize);
    Design first = source.read(designs.get(0).candidate()).design();
    int sites = first.siteCount();
    Demand assumed = Demand.of(sample.designs(), sites);
    Demand corrected = Demand.of(withPassesTimes(sample.factor(), source, sample.designs()), sites);
    Demand withoutPasses = Demand.of(withPassesTimes(0, source, sample.designs()), sites);
    double diskBytes = demand.diskBytes() * ratio(corrected.diskBytes(), assumed.diskBytes());
    double secondsFactor = ratio(corrected.seconds(), assumed.seconds());
    // The designs share one table of the Earth's rotation, and all tasks wait for it.
    double rotation = EarthRotation.secondsToTabulate(spanWithEpochs(first));
    return new Estimate(
        Math.round(demand.satellites()),
        demand.passes() * ratio(corrected.passes(), assumed.passes()),
        diskBytes,
        rotation + secondsFactor * demand.seconds(),
        rotation + demand.longestSeconds(),
        sites * BYTES_PER_SITE + demand.heapBytes(),
        new Doubts(
            sample,
            diskBytes * (1 - ratio(withoutPasses.diskBytes(), corrected.diskBytes())),
            demand.solverSeconds(),
            secondsFactor * demand.mayEndEarlySeconds()));
  }

  /** The seconds of a design's window, widened to hold its satellites' epochs. */
  private static double spanWithEpochs(Design design) {
    DoubleSummaryStatistics times =
        design.subject().orbits().epochs().stream()
            .mapToDouble(design.window()::secondsAt)
            .summaryStatistics();
    return Math.max(design.window().seconds(), times.getMax()) - Math.min(0, times.getMin());
  }

  private static List<DesignProfile> withPassesTimes(
      double factor, DesignSource source, List<DesignProfile> designs) {
    return designs.stream()
        .map(
            profile ->
                DesignProfile.withPassesTimes(
                    factor, source, profile.candidate(), source.read(profile.candidate())))
        .toList();
  }

  private static double ratio(double value, double reference) {
    return reference > 0 ? value / reference : 1;
  }
}
