package org.orbitsweep.engine.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.orbitsweep.engine.study.Variable;

/** How the search draws, crosses and mutates one variable, in place in a design's point. */
sealed interface Gene {
  void draw(double[] point, Random random);

  /** Mixes the value of a mate into a child's. */
  void cross(double[] child, double[] mate, Random random);

  void mutate(double[] point, Random random);

  /** The gene of a variable whose coordinates start at index {@code at}. */
  static Gene of(Variable variable, int at) {
    if (variable instanceof Variable.Continuous range) {
      return new Real(at, range.from(), range.to());
    }
    if (variable instanceof Variable.Choice choice) {
      return new Subset(at, choice);
    }
    List<String> values = ((Variable.Listed) variable).values();
    return variable.isNumeric() ? new Ordinal(at, values) : new Nominal(at, values.size());
  }

  /**
   * A value near the mate's, by the simulated binary crossover of Deb and Agrawal (1995), η = 4.
   */
  private static double blend(double own, double mate, Random random) {
    double share = random.nextDouble();
    double spread = StrictMath.pow(share < 0.5 ? 2 * share : 1 / (2 - 2 * share), 0.2);
    return (own + mate) / 2 + spread * (mate - own) / 2;
  }

  /**
   * A random step of either sign whose size is log-uniform, so that one rule makes both large and
   * small changes.
   */
  private static double step(double least, double greatest, Random random) {
    double size = least * StrictMath.pow(greatest / least, random.nextDouble());
    return random.nextBoolean() ? size : -size;
  }

  /** Any number in a range. */
  record Real(int at, double from, double to) implements Gene {
    /** The smallest mutation, as a share of the range. */
    private static final double LEAST_STEP = 1e-3;

    @Override
    public void draw(double[] point, Random random) {
      point[at] = from + random.nextDouble() * (to - from);
    }

    @Override
    public void cross(double[] child, double[] mate, Random random) {
      if (random.nextBoolean()) {
        child[at] = clamp(blend(child[at], mate[at], random));
      }
    }

    @Override
    public void mutate(double[] point, Random random) {
      point[at] = clamp(point[at] + (to - from) * step(LEAST_STEP, 1, random));
    }

    private double clamp(double value) {
      return Math.max(from, Math.min(to, value));
    }
  }

  /** One of a list of numbers, among which neighbours in size are likely to be alike. */
  final class Ordinal implements Gene {
    private final int at;
    private final int[] indexByRank;
    private final int[] rankByIndex;

    Ordinal(int at, List<String> values) {
      this.at = at;
      double[] numbers = values.stream().mapToDouble(Double::parseDouble).toArray();
      indexByRank =
          IntStream.range(0, numbers.length)
              .boxed()
              .sorted(Comparator.comparingDouble(index -> numbers[index]))
              .mapToInt(index -> index)
              .toArray();
      rankByIndex = new int[numbers.length];
      for (int rank = 0; rank < numbers.length; rank++) {
        rankByIndex[indexByRank[rank]] = rank;
      }
    }

    @Override
    public void draw(double[] point, Random random) {
      point[at] = random.nextInt(indexByRank.length);
    }

    @Override
    public void cross(double[] child, double[] mate, Random random) {
      if (random.nextBoolean()) {
        setRank(child, (int) Math.round(blend(rank(child), rank(mate), random)));
      }
    }

    @Override
    public void mutate(double[] point, Random random) {
      setRank(point, rank(point) + (int) step(1, indexByRank.length, random));
    }

    private int rank(double[] point) {
      return rankByIndex[(int) point[at]];
    }

    private void setRank(double[] point, int rank) {
      point[at] = indexByRank[Math.max(0, Math.min(indexByRank.length - 1, rank))];
    }
  }

  /** One of a list of values that have no order. */
  record Nominal(int at, int count) implements Gene {
    @Override
    public void draw(double[] point, Random random) {
      point[at] = random.nextInt(count);
    }

    @Override
    public void cross(double[] child, double[] mate, Random random) {
      child[at] = random.nextBoolean() ? mate[at] : child[at];
    }

    @Override
    public void mutate(double[] point, Random random) {
      draw(point, random);
    }
  }

  /** K of N members, as rising ids. */
  record Subset(int at, Variable.Choice choice) implements Gene {
    @Override
    public void draw(double[] point, Random random) {
      choice.draw(random, point, at);
    }

    /**
     * Keeps the members that both parents have, and draws the rest from the members that only one
     * parent has.
     */
    @Override
    public void cross(double[] child, double[] mate, Random random) {
      List<Double> offered = new ArrayList<>();
      List<Integer> places = new ArrayList<>();
      for (int k = at; k < end(); k++) {
        if (!holds(mate, child[k])) {
          offered.add(child[k]);
          places.add(k);
        }
        if (!holds(child, mate[k])) {
          offered.add(mate[k]);
        }
      }
      Collections.shuffle(offered, random);
      for (int k = 0; k < places.size(); k++) {
        child[places.get(k)] = offered.get(k);
      }
      Arrays.sort(child, at, end());
    }

    /** Swaps one chosen member for a member that is not chosen. */
    @Override
    public void mutate(double[] point, Random random) {
      int leftOut = choice.members().size() - choice.width();
      if (leftOut > 0) {
        int newcomer = random.nextInt(leftOut);
        for (int k = at; k < end() && point[k] <= newcomer; k++) {
          newcomer++;
        }
        point[at + random.nextInt(choice.width())] = newcomer;
        Arrays.sort(point, at, end());
      }
    }

    private boolean holds(double[] point, double id) {
      return Arrays.binarySearch(point, at, end(), id) >= 0;
    }

    private int end() {
      return at + choice.width();
    }
  }
}
