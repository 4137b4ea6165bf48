package org.orbitsweep.engine.analysis.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.statistics.DurationHistogram;

class FoldTest {
  private static final int SECONDS = 9000;
  private static final Window WINDOW =
      new Window(Reference.START, SECONDS * 1_000_000L, LeapSeconds.BUILT_IN);

  /** Intervals of whole seconds, many of which meet exactly, can be counted second by second. */
  @Property(tries = 150, seed = "51")
  void coverageIsThatOfACountAtEverySecond(
      @ForAll long seed,
      @ForAll @IntRange(max = 400) int count,
      @ForAll @IntRange(min = 1, max = 4) int fold) {
    Random random = new Random(seed);
    int grain = random.nextBoolean() ? 1 : 100;
    int[] inView = new int[SECONDS];
    List<int[]> intervals = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int start = random.nextInt(-300, SECONDS) / grain * grain;
      int[] interval = {
        Math.max(0, start), Math.min(SECONDS, start + grain * random.nextInt(1, 1 + 400 / grain))
      };
      intervals.add(interval);
      IntStream.range(interval[0], interval[1]).forEach(second -> inView[second]++);
    }
    String timeline =
        Arrays.stream(inView).mapToObj(n -> n >= fold ? "#" : ".").collect(Collectors.joining());
    int[] gaps = runs(timeline, "\\.+");
    int minRevisit = random.nextBoolean() ? 0 : grain * random.nextInt(1, 1 + 400 / grain);
    int[] revisits = runs(timeline, "(?<=#)\\.{" + Math.max(1, minRevisit) + ",}(?=#)");
    double median =
        revisits.length == 0
            ? Double.NaN
            : Arrays.stream(revisits).sorted().toArray()[(revisits.length - 1) / 2];

    SiteVisits visits = minRevisit == 0 ? null : new SiteVisits(minRevisit * 1_000_000L, 1);
    DurationHistogram histogram = new DurationHistogram();
    SiteCoverage got = fold(new SiteCoverage(histogram, 1, visits), intervals, fold, random);

    assertThat(histogram.percentiles(50)[0])
        .isCloseTo(median, within(revisits.length == 0 ? 0 : 0.004 * median));
    assertThat(got.lacksRevisit())
        .isEqualTo(revisits.length == 0 && Arrays.stream(gaps).anyMatch(gap -> gap >= minRevisit));
    assertThat(got.gapCount()).isEqualTo(gaps.length);
    assertThat(got.coveredFraction())
        .isCloseTo(1 - Arrays.stream(gaps).sum() / (double) SECONDS, within(1e-12));
    assertThat(got.maxGap()).isEqualTo(Arrays.stream(gaps).max().orElse(0));
    assertThat(got.meanGap()).isCloseTo(Arrays.stream(gaps).average().orElse(0), within(1e-9));
    assertThat(got.meanResponse())
        .isCloseTo(Arrays.stream(gaps).mapToDouble(g -> g * g / 2.0).sum() / SECONDS, within(1e-9));
    assertThat(got.maxRevisit())
        .isCloseTo(Arrays.stream(revisits).asDoubleStream().max().orElse(Double.NaN), within(1e-9));
    assertThat(got.meanRevisit())
        .isCloseTo(Arrays.stream(revisits).average().orElse(Double.NaN), within(1e-9));
    assertThat(got.firstCovered())
        .isCloseTo(timeline.contains("#") ? timeline.indexOf('#') : Double.NaN, within(1e-9));
    assertThat(got.minInView()).isEqualTo(Arrays.stream(inView).min().orElseThrow());
    assertThat(got.maxInView()).isEqualTo(Arrays.stream(inView).max().orElseThrow());
    assertThat(got.meanInView())
        .isCloseTo(Arrays.stream(inView).average().orElseThrow(), within(1e-12));
  }

  /** The expectations are sums over every pattern of clear and cloudy visits. */
  @Property(tries = 100, seed = "53")
  void figuresUnderCloudsAreThoseOfEveryPatternOfWeather(@ForAll long seed) {
    Random random = new Random(seed);
    int minRevisit = 100 * random.nextInt(8);
    double p = List.of(0.0, 1.0, random.nextDouble(), random.nextDouble()).get(random.nextInt(4));
    char[] timeline = ".".repeat(SECONDS / 100).toCharArray();
    List<int[]> intervals = new ArrayList<>();
    for (int k = random.nextInt(9); k > 0; k--) {
      int start = random.nextInt(-5, timeline.length);
      int end = Math.min(timeline.length, Math.max(0, start) + random.nextInt(1, 10));
      Arrays.fill(timeline, Math.max(0, start), end, '#');
      intervals.add(new int[] {100 * Math.max(0, start), 100 * end});
    }
    List<MatchResult> visits =
        Pattern.compile("#(\\.{0," + Math.max(0, minRevisit / 100 - 1) + "}#)*")
            .matcher(new String(timeline))
            .results()
            .toList();
    double chance = 0;
    double response = 0;
    for (int clear = 0; clear < 1 << visits.size(); clear++) {
      char[] seen = timeline.clone();
      for (int k = 0; k < visits.size(); k++) {
        if ((clear >> k & 1) == 0) {
          Arrays.fill(seen, visits.get(k).start(), visits.get(k).end(), '.');
        }
      }
      double odds =
          Math.pow(p, Integer.bitCount(clear))
              * Math.pow(1 - p, visits.size() - Integer.bitCount(clear));
      chance += clear == 0 ? 0 : odds;
      response +=
          odds
              * Arrays.stream(runs(new String(seen), "\\.+"))
                  .mapToDouble(g -> 1e4 * g * g / 2)
                  .sum()
              / SECONDS;
    }

    SiteVisits folded = new SiteVisits(minRevisit * 1_000_000L, p);
    SiteCoverage got =
        fold(new SiteCoverage(new DurationHistogram(), 1, folded), intervals, 1, random);

    assertThat(folded.clearChance()).isCloseTo(chance, within(1e-12));
    assertThat(got.meanClearResponse()).isCloseTo(response, within(1e-9));
  }

  private static int[] runs(String timeline, String pattern) {
    return Pattern.compile(pattern)
        .matcher(timeline)
        .results()
        .mapToInt(run -> run.group().length())
        .toArray();
  }

  /**
   * Satellite 0 has the intervals, and satellite 1, which has failed, is in view for much of some
   * slabs. Other designs fold each digest first.
   */
  private static SiteCoverage fold(
      SiteCoverage coverage, List<int[]> intervals, int minSatellites, Random random) {
    CoverageDigest digest = new CoverageDigest();
    BitSet failed = BitSet.valueOf(new long[] {2});
    for (int slab = 0; slab < WINDOW.slabs(); slab++) {
      long slabStart = WINDOW.slabStart(slab);
      long slabEnd = WINDOW.slabEnd(slab);
      List<int[]> touching = new ArrayList<>();
      if (random.nextBoolean()) {
        touching.add(
            new int[] {(int) (slabStart / 1_000_000) - 5, (int) (slabStart / 1_000_000) + 1000});
      }
      int ofFailed = touching.size();
      intervals.stream()
          .filter(
              each ->
                  Math.max(each[0] * 1_000_000L, slabStart)
                      < Math.min(each[1] * 1_000_000L, slabEnd))
          .forEach(touching::add);
      int[] satellites = new int[touching.size()];
      Arrays.fill(satellites, 0, ofFailed, 1);
      digest.setEdges(
          1,
          slabStart,
          slabEnd,
          satellites,
          touching.stream().mapToLong(each -> each[0] * 1_000_000L).toArray(),
          touching.stream().mapToLong(each -> each[1] * 1_000_000L).toArray(),
          touching.size());
      for (int others = random.nextInt(3); others > 0; others--) {
        digest
            .profileWithout(BitSet.valueOf(new long[] {random.nextInt(4)}))
            .findCovered(1 + random.nextInt(4));
      }
      SiteCoverage[] sites = {coverage};
      SlabProfile profile = digest.profileWithout(failed);
      int revisits = SiteCoverage.addSlab(sites, profile, slabStart, minSatellites);
      for (int k = 0; k < revisits; k++) {
        SiteCoverage.addToHistogram(sites, profile.covered[k]);
      }
    }
    coverage.finish(WINDOW);
    return coverage;
  }

  @Property(tries = 60, seed = "52")
  void edgesAreSortedBySiteAndTimeHoweverTheyCrowd(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 256) int sites,
      @ForAll @IntRange(min = 1, max = 31) int timeBits) {
    Random random = new Random(seed);
    long[] edges =
        LongStream.generate(
                () ->
                    (random.nextLong(1L << timeBits) << CoverageDigest.TIME_SHIFT)
                        | (random.nextLong(sites) << CoverageDigest.SITE_SHIFT)
                        | random.nextInt(1 << CoverageDigest.TIME_SHIFT))
            .limit(5000)
            .toArray();
    List<Long> expected =
        Arrays.stream(edges)
            .boxed()
            .sorted(
                Comparator.comparingInt(CoverageDigest::site)
                    .thenComparingLong(CoverageDigest::time)
                    .thenComparing(edge -> edge))
            .toList();

    new EdgeSorter(sites).sort(edges, edges.length, sites);

    assertThat(Arrays.stream(edges).boxed().toList()).isEqualTo(expected);
  }
}
