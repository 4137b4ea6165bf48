package org.orbitsweep.engine.study.search;

/**
 * The budget of a search, and the seed of its random numbers.
 *
 * @param evaluations how many designs it runs at most
 */
public record SearchBudget(int evaluations, long seed) {
  private static final int FEWEST_GENERATIONS = 20;
  private static final int MOST_GENERATIONS = 250;
  private static final int SMALLEST = 8;
  private static final int USUAL = 100;
  private static final int LARGEST = 1000;

  /**
   * The number of designs in a generation. A small budget still needs several generations, and a
   * large budget should keep a cluster busy. The size must not depend on the cores, or the rows
   * would too.
   */
  int generationSize() {
    int usual = Math.max(SMALLEST, Math.min(USUAL, evaluations / FEWEST_GENERATIONS));
    return Math.max(usual, Math.min(LARGEST, evaluations / MOST_GENERATIONS));
  }

  /**
   * The number of designs that breed. A small population converges sooner, but a front of many
   * goals needs a larger one.
   */
  int populationSize(int goals) {
    return Math.max(2 * SMALLEST, generationSize() / 2) * Math.max(1, Math.min(3, goals - 1));
  }
}
