package org.orbitsweep.engine.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Decides where each product of a batch is made, so that none is made twice. A product is either
 * made in the one task that needs it, or else shared: made in an earlier job, and sent to all
 * tasks.
 */
final class ProductPlaces {

  /** A design that names a stage, and the stage's index in that design's list. */
  record Origin(DesignProfile design, int index) {
    StageProfile stage() {
      return design.stages().get(index);
    }
  }

  private final Map<Integer, Origin> origins = new HashMap<>();
  private final Set<Integer> shared = new HashSet<>();
  private final Map<Integer, TaskDraft> owners = new HashMap<>();

  ProductPlaces(List<DesignProfile> designs) {
    for (DesignProfile design : designs) {
      for (int index = 0; index < design.stages().size(); index++) {
        origins.putIfAbsent(design.stages().get(index).id(), new Origin(design, index));
      }
    }
  }

  Origin origin(int product) {
    return Objects.requireNonNull(origins.get(product));
  }

  boolean isShared(int product) {
    return shared.contains(product);
  }

  /** Shares some products, and with them their inputs. */
  void share(Collection<Integer> products) {
    for (int product : products) {
      if (shared.add(product)) {
        share(origin(product).stage().inputs());
      }
    }
  }

  /** Lets a task make the products that it needs, but shares those that another task needs too. */
  void claim(Collection<Integer> products, TaskDraft task) {
    for (int product : withInputs(products)) {
      if (!isShared(product) && !owners.computeIfAbsent(product, unused -> task).equals(task)) {
        share(List.of(product));
      }
    }
  }

  /** Some products and all that they are made from, each once and after its inputs. */
  Set<Integer> withInputs(Collection<Integer> products) {
    if (products.isEmpty()) {
      return Set.of();
    }
    Set<Integer> all = new LinkedHashSet<>();
    for (int product : products) {
      all.addAll(withInputs(origin(product).stage().inputs()));
      all.add(product);
    }
    return all;
  }

  /** The time to make those of some products, and of their inputs, that have no place yet. */
  double unplacedSeconds(Collection<Integer> products) {
    return seconds(products, product -> !isShared(product) && !owners.containsKey(product));
  }

  /** The time to make those of some products, and of their inputs, that are not shared. */
  double unsharedSeconds(Collection<Integer> products) {
    return seconds(products, product -> !isShared(product));
  }

  private double seconds(Collection<Integer> products, IntPredicate isCounted) {
    double seconds = 0;
    for (int product : withInputs(products)) {
      seconds += isCounted.test(product) ? origin(product).stage().seconds() : 0;
    }
    return seconds;
  }
}
