package org.orbitsweep.engine.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.DesignBuffer;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.ImpossibleDesignException;

/**
 * Puts next to one another the designs that are likely to share their orbits or their pass search,
 * without reading them. It finds which variables matter to those by changing one at a time in a
 * design. The order only saves time: a task still shares work by equality alone.
 */
final class SharingOrder {
  /** What a variable changes. */
  private enum Effect {
    ORBITS,
    /** The orbits, but not the first satellite's, as the planes of a Walker pattern do. */
    PATTERN,
    SEARCH,
    ANALYSES
  }

  /**
   * Candidates in this order.
   *
   * @param searches about how many different searches they have
   * @param bufferSize how many of them a task should plan together
   */
  record Sorted(Candidates candidates, int searches, int bufferSize) {}

  // A sort key holds a hash of the orbits' variables, one of the search's, and an index.
  private static final int INDEX_BITS = 20;
  private static final int HASH_BITS = 22;

  private final DesignSpace space;
  private final List<Effect> effects;

  /** Takes some designs that can exist. */
  SharingOrder(DesignSource source, DesignSpace space, List<Candidate> examples) {
    this.space = space;
    effects =
        IntStream.range(0, space.variables().size())
            .mapToObj(variable -> effectOf(variable, source, examples))
            .toList();
  }

  private Effect effectOf(int variable, DesignSource source, List<Candidate> examples) {
    Candidate base = examples.get(0);
    SearchSpec search = source.read(base).design().siteSearch();
    int at = space.offset(variable);
    for (Candidate other : examples) {
      if (!space.text(other.point(), variable).equals(space.text(base.point(), variable))) {
        double[] point = base.point().clone();
        System.arraycopy(other.point(), at, point, at, space.variables().get(variable).width());
        try {
          SearchSpec changed =
              source.read(new Candidate(base.id(), point, false)).design().siteSearch();
          if (changed.orbitsHash() != search.orbitsHash()) {
            return changed.familyHash() == search.familyHash() ? Effect.PATTERN : Effect.ORBITS;
          }
          return changed.equals(search) ? Effect.ANALYSES : Effect.SEARCH;
        } catch (ImpossibleDesignException e) {
          // Another example may have a value that goes with the first's.
        }
      }
    }
    return Effect.ORBITS;
  }

  Sorted sort(Candidates candidates) {
    if (effects.stream().allMatch(effect -> effect == Effect.ORBITS)) {
      return new Sorted(candidates, candidates.size(), DesignBuffer.USUAL);
    }
    boolean allDiffer = !effects.contains(Effect.SEARCH) && !effects.contains(Effect.ANALYSES);
    long[] keys = new long[candidates.size()];
    for (int index = 0; index < keys.length; index++) {
      double[] point = candidates.get(index).point();
      // Patterns of one orbit stay in the order given, in which neighbours have most in common.
      long orbits = hash(point, Effect.ORBITS) ^ (allDiffer ? 0 : hash(point, Effect.PATTERN) >> 1);
      long hashes = (orbits << HASH_BITS) | hash(point, Effect.SEARCH);
      keys[index] = (hashes << INDEX_BITS) | index;
    }
    Arrays.sort(keys);
    int searches = 0;
    int[] indices = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      indices[k] = (int) keys[k] & ((1 << INDEX_BITS) - 1);
      searches += k == 0 || keys[k] >> INDEX_BITS != keys[k - 1] >> INDEX_BITS ? 1 : 0;
    }
    return new Sorted(
        candidates.at(indices), allDiffer ? keys.length : searches, DesignBuffer.FOR_SHARING);
  }

  private long hash(double[] point, Effect effect) {
    long hash = 0;
    for (int variable = 0; variable < effects.size(); variable++) {
      if (effects.get(variable) == effect) {
        // Knuth's multiplier spreads the bits upwards.
        hash = (hash + space.text(point, variable).hashCode()) * 0x9E3779B97F4A7C15L;
      }
    }
    return hash >>> (Long.SIZE - HASH_BITS);
  }
}
