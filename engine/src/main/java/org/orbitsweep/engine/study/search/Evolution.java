package org.orbitsweep.engine.study.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.DesignSpace;

/**
 * An evolutionary search that proposes a generation of designs, and is then given their results. It
 * never proposes a design twice, and depends only on the seed and on those results.
 */
final class Evolution {
  /** Takes several points at once, so that it can read their designs side by side. */
  interface Acceptance {
    /** The indices of the points that make a design that can exist. */
    BitSet among(List<double[]> points);
  }

  private static final double CROSSOVER_RATE = 0.7;
  private static final double MUTATION_RATE = 0.4;
  private static final int MOST_EXTRA_MUTATIONS = 4;

  /** The consecutive failures after which a way of finding new designs is given up. */
  private static final int PATIENCE = 2000;

  /** A space up to this size is listed once draws find nothing new, so that none is missed. */
  private static final int LISTABLE_SIZE = 1_000_000;

  private final DesignSpace space;
  private final double[] start;
  private final List<Gene> genes;
  private final int populationSize;
  private final Random random;
  private final Set<List<String>> tried = new HashSet<>();

  /** The designs that breed, best first. */
  private List<Individual> population = List.of();

  private @Nullable Iterator<double[]> listing;

  /**
   * Creates a search.
   *
   * @param start a point whose design is known to exist, which is proposed first
   */
  Evolution(DesignSpace space, double[] start, int populationSize, long seed) {
    this.space = space;
    this.start = start;
    this.populationSize = populationSize;
    // Random's sequence is the same in every version of Java, but nearby seeds give similar
    // sequences.
    random = new Random(new Well19937c(seed).nextLong());
    genes =
        IntStream.range(0, space.variables().size())
            .mapToObj(k -> Gene.of(space.variables().get(k), space.offset(k)))
            .toList();
  }

  /**
   * Whether the search is sure to propose every design of the space before it runs out of
   * proposals.
   */
  static boolean findsAllOf(DesignSpace space) {
    return space.size() <= LISTABLE_SIZE;
  }

  /** Offers new points until {@code count} are accepted, or no more can be found. */
  void propose(int count, Acceptance acceptance) {
    int wanted =
        population.isEmpty()
            ? count - offerOnce(List.of(start).iterator(), 1, acceptance)
            : offer(count, this::breed, acceptance);
    wanted = offer(wanted, this::draw, acceptance);
    if (wanted > 0 && findsAllOf(space)) {
      if (listing == null) {
        List<double[]> all = new ArrayList<>(space.product());
        Collections.shuffle(all, random);
        listing = all.iterator();
      }
      while (wanted > 0 && listing.hasNext()) {
        wanted -= offerOnce(listing, wanted, acceptance);
      }
    }
  }

  void tell(List<Individual> generation) {
    // New designs win ties with old ones, so that the search keeps moving where the figures
    // are flat.
    List<Individual> pool = new ArrayList<>(generation);
    pool.addAll(population);
    population = Survival.select(pool, populationSize);
  }

  /**
   * Offers points until {@code count} are accepted or the source is given up, and returns how many
   * are still wanted.
   */
  private int offer(int count, Supplier<double[]> source, Acceptance acceptance) {
    int wanted = count;
    int failures = 0;
    while (wanted > 0 && failures < PATIENCE) {
      // No more is drawn than would be if each point were offered alone.
      List<double[]> points = new ArrayList<>();
      int[] drawsSoFar = new int[wanted];
      int draws = 0;
      while (points.size() < wanted && failures + draws < PATIENCE) {
        double[] point = source.get();
        draws++;
        if (tried.add(key(point))) {
          drawsSoFar[points.size()] = draws;
          points.add(point);
        }
      }
      BitSet accepted = acceptance.among(points);
      wanted -= accepted.cardinality();
      failures = accepted.isEmpty() ? failures + draws : draws - drawsSoFar[accepted.length() - 1];
    }
    return wanted;
  }

  /** Offers at most so many new points of a list together, and returns how many are accepted. */
  private int offerOnce(Iterator<double[]> list, int most, Acceptance acceptance) {
    List<double[]> points = new ArrayList<>();
    while (points.size() < most && list.hasNext()) {
      double[] point = list.next();
      if (tried.add(key(point))) {
        points.add(point);
      }
    }
    return acceptance.among(points).cardinality();
  }

  private double[] draw() {
    double[] point = new double[space.width()];
    genes.forEach(gene -> gene.draw(point, random));
    return point;
  }

  private double[] breed() {
    double[] child = parent().clone();
    if (random.nextDouble() < CROSSOVER_RATE) {
      double[] mate = parent();
      genes.forEach(gene -> gene.cross(child, mate, random));
    }
    if (random.nextDouble() < MUTATION_RATE) {
      mutate(child);
    }
    // Once all the neighbours of a good design have been tried, further mutations look farther
    // away.
    for (int more = 0; more < MOST_EXTRA_MUTATIONS && tried.contains(key(child)); more++) {
      mutate(child);
    }
    return child;
  }

  private void mutate(double[] point) {
    genes.get(random.nextInt(genes.size())).mutate(point, random);
  }

  /** A binary tournament: the better of two designs drawn at random. */
  private double[] parent() {
    int size = population.size();
    return population.get(Math.min(random.nextInt(size), random.nextInt(size))).point;
  }

  /** A point's values as the summary has them. Two designs are the same if these are equal. */
  private List<String> key(double[] point) {
    return IntStream.range(0, genes.size()).mapToObj(k -> space.text(point, k)).toList();
  }
}
