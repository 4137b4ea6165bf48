package org.orbitsweep.engine.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.Standing;
import org.orbitsweep.engine.study.Variable;
import org.orbitsweep.engine.table.ColumnType;

class EvolutionTest {
  private static final double[] NONE = {};

  /** ZDT1 of Zitzler, Deb and Thiele (2000), whose front is f₂ = 1 − √f₁. */
  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void continuousVariablesReachTheWholeOfAKnownFront(long seed) {
    List<Individual> all =
        run(
            Collections.nCopies(8, new Variable.Continuous("x", 0, 1)),
            new SearchBudget(3000, seed),
            point -> true,
            point -> {
              double g = 1 + 9 * Arrays.stream(point).skip(1).average().orElseThrow();
              return individual(point, new double[] {point[0], g - Math.sqrt(point[0] * g)}, NONE);
            });
    for (double f1 : new double[] {0.1, 0.3, 0.5, 0.7, 0.9, 1}) {
      assertThat(least(all, 1, one -> one.standings[0].cost() <= f1))
          .isLessThan(1 - Math.sqrt(f1) + 0.03);
    }
  }

  /** The least x + y with x y ≥ 1 is 2, on the requirement's edge. */
  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void optimumOnTheEdgeOfARequirementIsFound(long seed) {
    List<Individual> all =
        run(
            Collections.nCopies(2, new Variable.Continuous("x", 0, 10)),
            new SearchBudget(1500, seed),
            point -> true,
            point ->
                individual(
                    point,
                    new double[] {point[0] + point[1]},
                    new double[] {Math.max(0, 1 - point[0] * point[1])}));
    assertThat(least(all, 0, Individual::meetsRequirements)).isBetween(2.0, 2.02);
  }

  @Test
  void requirementThatNoDrawMeetsIsReachedByItsShortfall() {
    List<Individual> all =
        run(
            Collections.nCopies(5, wholeNumbers(100)),
            new SearchBudget(1500, 0),
            point -> true,
            point -> {
              double distance = Arrays.stream(point).map(x -> Math.abs(x - 70)).sum();
              return individual(
                  point, new double[] {point[0]}, new double[] {Math.max(0, distance - 8)});
            });
    assertThat(all).anyMatch(Individual::meetsRequirements);
  }

  @Test
  void bestOfMoreSetsThanALongCanCountIsApproached() {
    List<String> members = IntStream.range(0, 100).mapToObj(Integer::toString).toList();
    List<Individual> all =
        run(
            List.of(new Variable.Choice("set", 25, members)),
            new SearchBudget(4000, 0),
            point -> true,
            point ->
                individual(
                    point,
                    new double[] {Arrays.stream(point).map(id -> id * 37 % 100).sum()},
                    NONE));
    assertThat(all).allSatisfy(one -> assertThat(one.point).isSorted().doesNotHaveDuplicates());
    // The least is 0 + 1 + … + 24 = 300. A drawn set has 1,237 ± 125.
    assertThat(least(all, 0, one -> true)).isLessThan(400);
  }

  @Property(tries = 10, seed = "1")
  void smallSpaceIsRunWholeWithNothingTwice(@ForAll long seed) {
    List<Individual> all =
        run(
            List.of(
                wholeNumbers(6),
                new Variable.Listed("kind", List.of("a", "b", "a"), ColumnType.TEXT),
                new Variable.Choice("set", 2, List.of("p", "q", "r", "s"))),
            new SearchBudget(1000, seed),
            point -> point[0] != 3,
            point -> individual(point, new double[] {point[0], Double.POSITIVE_INFINITY}, NONE));
    assertThat(all).hasSize(5 * 2 * 6);
    assertThat(
            all.stream()
                .map(one -> List.of(one.point[0], one.point[1] % 2, one.point[2], one.point[3])))
        .doesNotHaveDuplicates();
  }

  private static Variable wholeNumbers(int count) {
    return new Variable.Listed(
        "n", IntStream.range(0, count).mapToObj(Integer::toString).toList(), ColumnType.LONG);
  }

  private static double least(List<Individual> all, int goal, Predicate<Individual> counts) {
    return all.stream()
        .filter(counts)
        .mapToDouble(one -> one.standings[goal].cost())
        .min()
        .orElseThrow();
  }

  private static List<Individual> run(
      List<Variable> variables,
      SearchBudget budget,
      Predicate<double[]> exists,
      Function<double[], Individual> judge) {
    DesignSpace space = new DesignSpace(variables);
    Evolution evolution =
        new Evolution(space, space.sample(1).get(0), budget.populationSize(2), budget.seed());
    List<Individual> all = new ArrayList<>();
    List<Individual> generation = new ArrayList<>();
    do {
      generation.clear();
      evolution.propose(
          budget.generationSize(),
          points -> {
            BitSet possible = new BitSet();
            for (int k = 0; k < points.size(); k++) {
              if (exists.test(points.get(k))) {
                possible.set(k);
                generation.add(judge.apply(points.get(k)));
              }
            }
            return possible;
          });
      evolution.tell(generation);
      all.addAll(generation);
    } while (!generation.isEmpty() && all.size() < budget.evaluations());
    return all;
  }

  private static Individual individual(double[] point, double[] costs, double[] shortfalls) {
    return new Individual(
        point, Arrays.stream(costs).mapToObj(Standing::of).toArray(Standing[]::new), shortfalls);
  }
}
