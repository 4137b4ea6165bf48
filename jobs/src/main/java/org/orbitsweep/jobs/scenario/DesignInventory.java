package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.PlaceTables;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.study.Census;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.Variable;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * Reads some designs of a list before the run, to find which can exist, what each costs, and the
 * tables, figures and files of them all.
 */
final class DesignInventory {
  /** About how many designs of a long list are read at random, to tell their cost. */
  private static final int SAMPLE = 128;

  final List<DesignProfile> possible = new ArrayList<>();
  final Census census = new Census();
  private final Map<String, Figure> figures = new LinkedHashMap<>();
  private final Map<String, Table<?>> tables = new LinkedHashMap<>();
  private final Designs designs;
  private List<Analysis> latestAnalyses = List.of();

  DesignInventory(Designs designs) {
    this.designs = designs;
  }

  /**
   * Reads a sample of a long list, and one possible design for each combination of the parameters
   * that are not numbers. Only those parameters choose outputs and name files.
   */
  void addSample(Candidates candidates, DesignSpace space) {
    int[] kindVariables =
        IntStream.range(0, space.variables().size())
            .filter(
                k ->
                    space.variables().get(k) instanceof Variable.Listed listed
                        && !listed.isNumeric())
            .toArray();
    Set<List<String>> kindsRead = new HashSet<>();
    Random random = new Random(0);
    int nextSampled = 0;
    for (int id = 0;
        id < candidates.size();
        id = kindVariables.length == 0 && !kindsRead.isEmpty() ? nextSampled : id + 1) {
      Candidate candidate = candidates.get(id);
      List<String> kind = new ArrayList<>(kindVariables.length);
      for (int variable : kindVariables) {
        kind.add(space.text(candidate.point(), variable));
      }
      boolean isSampled = id == nextSampled;
      if (isSampled) {
        nextSampled += 1 + random.nextInt(2 * candidates.size() / SAMPLE);
      }
      if ((isSampled || !kindsRead.contains(kind)) && add(candidate)) {
        kindsRead.add(kind);
      }
    }
  }

  /** Returns whether the design can exist. */
  boolean add(Candidate candidate) {
    try {
      DesignCase designCase = designs.readAhead(candidate);
      possible.add(DesignProfile.of(designs, candidate, designCase));
      if (!designCase.analyses().equals(latestAnalyses)) {
        latestAnalyses = designCase.analyses();
        designCase.figures().forEach(figure -> figures.putIfAbsent(figure.name(), figure));
        PlaceTables.of(designCase.design())
            .forEach(table -> tables.putIfAbsent(table.name(), table));
        designCase.tables().forEach(table -> tables.putIfAbsent(table.name(), table));
      }
      return true;
    } catch (ImpossibleDesignException e) {
      census.addImpossible(candidate, e.reason());
      return false;
    }
  }

  /** How many designs have been read. */
  int size() {
    return possible.size() + census.impossible();
  }

  List<Figure> figures() {
    return List.copyOf(figures.values());
  }

  List<Table<?>> tables() {
    return List.copyOf(tables.values());
  }
}
