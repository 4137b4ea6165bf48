package org.orbitsweep.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tiling;

/** Splits the large designs of a batch among tasks, and packs the small ones together. */
final class Planner {
  static final int MOST_SITES = 131_072;

  /** The share of a design's time that a second round of tasks may add to it. */
  private static final double GREATEST_SHARE_REPEATED = 0.02;

  // A task needs several tiles to have its share of each latitude, but small tiles are slow to
  // search.
  private static final int EVEN_TILES = 8;
  private static final int SMALLEST_TILE = 32;

  private final Batch batch;
  private final Sites sites;
  private final List<SharedSearch> searches;
  private final ProductPlaces products;
  private final TaskSize size;
  private final TaskPacker packer;
  private final boolean mayShuffle;
  private int mostSiteShares = 1;

  Planner(Batch batch, Sites sites, int partitions, int cores, boolean mayShuffle) {
    this.mayShuffle = mayShuffle;
    this.batch = batch;
    this.sites = sites;
    searches = besideSameOrbits(SharedSearch.of(batch.designs(), sites.size()));
    products = new ProductPlaces(batch.designs());
    List<Integer> all =
        StageProfile.distinct(batch.designs()).stream().map(StageProfile::id).toList();
    double analyses = searches.stream().mapToDouble(SharedSearch::seconds).sum();
    double whole = analyses + products.unsharedSeconds(all);
    if (partitions > 0) {
      size = new TaskSize(whole / partitions, cores, true);
    } else {
      // The tasks of the analyses are sized without the products that get tasks of their own.
      TaskSize ofWhole = TaskSize.forCores(whole, leastRounds(whole, cores), cores);
      products.share(
          all.stream()
              .filter(id -> ofWhole.isOutweighedBy(products.origin(id).stage().seconds()))
              .toList());
      double rest = analyses + products.unsharedSeconds(all);
      size =
          searches.size() >= cores
              ? TaskSize.forDesigns(rest, leastRounds(rest, cores), cores)
              : TaskSize.forCores(rest, leastRounds(rest, cores), cores);
    }
    packer = new TaskPacker(size, products);
  }

  /**
   * Puts next to one another the searches that can use one {@link SharedFleet}, and then those that
   * are likely to have satellites in common in a {@link JointSearch}.
   */
  private static List<SharedSearch> besideSameOrbits(List<SharedSearch> all) {
    return together(together(all, DesignProfile::orbitsHash), DesignProfile::familyHash);
  }

  private static List<SharedSearch> together(
      List<SharedSearch> all, Function<DesignProfile, Integer> key) {
    Map<Integer, List<SharedSearch>> byKey =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    search -> key.apply(search.designs().get(0)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byKey.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Several rounds of tasks even out what the costs get wrong, above all about different designs.
   * But each further share of one design's sites propagates its satellites again.
   */
  private int leastRounds(double seconds, int cores) {
    if (searches.size() > 1 || (batch.designs().size() > 1 && sites.size() == 0)) {
      return 4;
    }
    double setup = searches.stream().mapToDouble(SharedSearch::setupSeconds).sum();
    return cores * setup > GREATEST_SHARE_REPEATED * seconds ? 1 : 2;
  }

  Plan plan() {
    for (SharedSearch search : searches) {
      if (search.searchesSites()) {
        planSearch(search);
      }
      for (DesignProfile design : search.designs()) {
        for (DesignProfile.StandaloneCost cost : design.standalone()) {
          if (batch.writesTables() || cost.givesFigures()) {
            planStandalone(design, cost);
          }
        }
      }
    }
    List<TaskDraft> tasks = packer.finish();
    Set<String> keptGroups = batch.designs().size() == 1 ? null : new HashSet<>(batch.keptGroups());
    return new Plan(
        new BatchSettings(tiles(tasks.size()), batch.wanted(), keptGroups),
        JobSequence.of(tasks, products, size));
  }

  /** From the equator to the poles, since the latitude decides how many passes a site has. */
  private List<int[]> tiles(int tasks) {
    // With many tasks for each core, Spark evens out the work by itself.
    int forEvenness =
        mostSiteShares == 1 || tasks > 4 * size.cores()
            ? 1
            : Math.min(EVEN_TILES, sites.size() / mostSiteShares / SMALLEST_TILE);
    int inShare = Math.max(forEvenness, divideUp(sites.size(), mostSiteShares * Tiling.LARGEST));
    List<int[]> tiles =
        new ArrayList<>(Tiling.of(sites, Math.min(mostSiteShares * inShare, sites.size())));
    IdentityHashMap<int[], Double> latitudes = new IdentityHashMap<>();
    tiles.forEach(
        tile ->
            latitudes.put(
                tile,
                Arrays.stream(tile).mapToDouble(site -> Math.abs(sites.latDeg()[site])).sum()
                    / tile.length));
    tiles.sort(Comparator.comparingDouble(tile -> latitudes.getOrDefault(tile, 0.0)));
    return tiles;
  }

  private void planSearch(SharedSearch search) {
    double seconds = search.setupSeconds() + search.divisibleSeconds();
    DesignProfile first = search.designs().get(0);
    int satellites = first.satellites();
    int tasks =
        size.tasksFor(
            seconds,
            search.needsEverySatellite()
                ? search.setupSeconds()
                : first.propagation().repeatedSeconds());
    int siteShares = siteShares(search, tasks);
    int forFolds =
        Math.min(satellites, (int) Math.ceil(search.satelliteFoldBytes() / TaskSize.MOST_BYTES));
    boolean foldsApart =
        forFolds > 0 && (siteShares > 1 || (search.needsEverySatellite() && forFolds > 1));
    int forSpeed = tasks / siteShares;
    int forMemory =
        Math.max(foldsApart ? 1 : forFolds, divideUp(satellites, TaskSize.MOST_SATELLITES));
    int satelliteShares =
        search.needsEverySatellite() || !mayShuffle
            ? 1
            : Math.min(satellites, Math.max(forSpeed, forMemory));
    mostSiteShares = Math.max(mostSiteShares, siteShares);
    Work.Served served = foldsApart ? Work.Served.ALL_BUT_SATELLITE_FOLDS : Work.Served.ALL;
    if (siteShares * satelliteShares == 1 && !foldsApart) {
      packer.pack(
          searchOf(search, Work.Share.WHOLE, Work.Share.WHOLE, served),
          search.designs(),
          search.needs());
      return;
    }
    for (int ofSites = 0; ofSites < siteShares; ofSites++) {
      TaskDraft task = new TaskDraft(satelliteShares > 1);
      for (int ofSatellites = 0; ofSatellites < satelliteShares; ofSatellites++) {
        task.add(
            searchOf(
                search,
                new Work.Share(ofSites, siteShares),
                new Work.Share(ofSatellites, satelliteShares),
                served),
            search.designs(),
            search.needs());
      }
      packer.add(task);
    }
    if (foldsApart) {
      planSatelliteFolds(
          search, Math.min(satellites, Math.max(tasks, Math.max(forFolds, forMemory))));
    }
  }

  /** Among how many tasks to split the sites, of so many tasks in all. */
  private int siteShares(SharedSearch search, int tasks) {
    // Every share of the sites propagates again, and shares of the satellites need a shuffle.
    double affordable =
        Math.max(search.divisibleSeconds() / 2, TaskSize.SHORTEST) / search.setupSeconds();
    int forSpeed =
        affordable >= tasks || search.needsEverySatellite() ? tasks : (int) (affordable / 2);
    if (search.satelliteFoldBytes() > 0 && !search.needsEverySatellite()) {
      // A search over all sites serves the folds by satellite too.
      forSpeed = 1;
    }
    int mostSites =
        (int)
            Math.max(
                Tiling.LARGEST, Math.min(MOST_SITES, TaskSize.MOST_BYTES / search.bytesPerSite()));
    return Math.max(
        Math.max(1, Math.min(forSpeed, sites.size())), divideUp(sites.size(), mostSites));
  }

  /**
   * Where no one task of the other analyses sees all sites, the folds by satellite search again.
   */
  private void planSatelliteFolds(SharedSearch search, int tasks) {
    for (int index = 0; index < tasks; index++) {
      TaskDraft task = new TaskDraft(false);
      task.add(
          searchOf(
              search, Work.Share.WHOLE, new Work.Share(index, tasks), Work.Served.SATELLITE_FOLDS),
          search.designs(),
          search.needs());
      packer.add(task);
    }
  }

  private Work searchOf(
      SharedSearch search, Work.Share ofSites, Work.Share ofSatellites, Work.Served served) {
    int satellites = search.designs().get(0).satellites();
    return new Work.Search(
        search.designs().stream().map(DesignProfile::candidate).toList(),
        search.designs().get(0).orbitsHash(),
        ofSites,
        ofSatellites.first(satellites),
        ofSatellites.end(satellites),
        served,
        search.heapBytes(divideUp(sites.size(), ofSites.count())),
        (search.setupSeconds() + search.divisibleSeconds())
            / ofSites.count()
            / ofSatellites.count());
  }

  private void planStandalone(DesignProfile design, DesignProfile.StandaloneCost cost) {
    int forSpeed =
        size.tasksFor(cost.seconds(), cost.setup() + design.propagation().repeatedSeconds());
    int tasks =
        Math.min(
            cost.items(), Math.max(forSpeed, divideUp(cost.items(), TaskSize.MOST_SATELLITES)));
    for (int index = 0; index < tasks; index++) {
      Work.Share share = new Work.Share(index, tasks);
      packer.pack(
          new Work.Standalone(
              design.candidate(),
              cost.analysis(),
              share.first(cost.items()),
              share.end(cost.items()),
              tasks == 1,
              cost.setup() + cost.seconds() / tasks),
          List.of(design),
          cost.needs());
    }
  }

  private static int divideUp(int count, int by) {
    return (count + by - 1) / by;
  }
}
