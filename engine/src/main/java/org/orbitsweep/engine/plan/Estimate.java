package org.orbitsweep.engine.plan;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.model.Design;

/**
 * What a run of some designs will take, if every satellite flies to the window's end.
 *
 * @param satellites those of all designs together
 * @param coreSeconds the simulation's time on one core, without Spark's start
 * @param longestSeconds the time of the longest work that cannot be split among cores
 * @param heapBytes the least heap that it needs on one machine
 */
public record Estimate(
    long satellites,
    double passes,
    double diskBytes,
    double coreSeconds,
    double longestSeconds,
    double heapBytes,
    Doubts doubts) {
  // The heap that each takes for as long as the run lasts.
  private static final double BYTES_PER_SITE = 60;
  private static final double BYTES_PER_SATELLITE = 300;
  private static final double BYTES_PER_DESIGN = 700;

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
   * Adds up the designs' costs, which take the sites to lie all over the globe, and corrects the
   * sum by a {@link PassSample}.
   *
   * @param designs those of the study, or designs that are like them
   * @param studySize how many designs the study runs
   */
  public static Estimate of(DesignSource source, List<DesignProfile> designs, int studySize) {
    PassSample sample = PassSample.of(source, designs, studySize);
    List<DesignProfile> assumed = sample.designs();
    List<DesignProfile> corrected = withPassesTimes(sample.factor(), source, assumed);
    Design first = source.read(designs.get(0).candidate()).design();
    int sites = first.siteCount();
    double multiple = (double) studySize / designs.size();

    // Only the front of a search is written, so the disk does not grow with the study's size.
    double diskBytes =
        sum(designs, DesignProfile::diskBytes)
            * ratio(corrected, assumed, some -> sum(some, DesignProfile::diskBytes));
    double shareWithoutPasses =
        ratio(
            withPassesTimes(0, source, assumed),
            corrected,
            some -> sum(some, DesignProfile::diskBytes));
    double secondsFactor = multiple * ratio(corrected, assumed, some -> seconds(some, sites));
    double mayEndEarly = mayEndEarlySeconds(designs, sites);
    // The designs share one table of the Earth's rotation, and all tasks wait for it.
    double rotation = EarthRotation.secondsToTabulate(spanWithEpochs(first));
    return new Estimate(
        Math.round(multiple * sum(designs, DesignProfile::satellites)),
        multiple
            * sum(designs, DesignProfile::passes)
            * ratio(corrected, assumed, some -> sum(some, DesignProfile::passes)),
        diskBytes,
        rotation + secondsFactor * seconds(designs, sites),
        rotation + greatest(designs, design -> design.longestSeconds(sites)),
        sites * BYTES_PER_SITE
            + designs.size() * BYTES_PER_DESIGN
            + greatest(
                designs, design -> design.heapBytes() + design.satellites() * BYTES_PER_SATELLITE),
        new Doubts(
            sample,
            diskBytes * (1 - shareWithoutPasses),
            multiple
                * StageProfile.distinct(designs).stream()
                    .mapToDouble(StageProfile::solverSeconds)
                    .sum(),
            secondsFactor * mayEndEarly));
  }

  /** The time that goes to satellites that may re-enter early. */
  private static double mayEndEarlySeconds(List<DesignProfile> designs, int sites) {
    Set<Integer> counted = new HashSet<>();
    double seconds = 0;
    for (SharedSearch search : SharedSearch.of(designs, sites)) {
      double ofStages =
          StageProfile.distinct(search.designs()).stream()
              .filter(stage -> counted.add(stage.id()))
              .mapToDouble(StageProfile::seconds)
              .sum();
      seconds +=
          (search.seconds() + ofStages)
              * search.designs().get(0).propagation().shareThatMayEndEarly();
    }
    return seconds;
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

  private static double ratio(
      List<DesignProfile> designs,
      List<DesignProfile> reference,
      ToDoubleFunction<List<DesignProfile>> total) {
    double divisor = total.applyAsDouble(reference);
    return divisor > 0 ? total.applyAsDouble(designs) / divisor : 1;
  }

  private static double seconds(List<DesignProfile> designs, int sites) {
    return SharedSearch.of(designs, sites).stream().mapToDouble(SharedSearch::seconds).sum()
        + StageProfile.distinct(designs).stream().mapToDouble(StageProfile::seconds).sum();
  }

  private static double sum(List<DesignProfile> designs, ToDoubleFunction<DesignProfile> figure) {
    return designs.stream().mapToDouble(figure).sum();
  }

  private static double greatest(
      List<DesignProfile> designs, ToDoubleFunction<DesignProfile> figure) {
    return designs.stream().mapToDouble(figure).max().orElse(0);
  }
}
