package org.orbitsweep.jobs.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.PlaceTables;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;

/**
 * Reads a list of designs once, to find which can exist, what each costs, and all the tables and
 * figures that any of them gives.
 */
final class DesignInventory {
  final List<DesignProfile> possible = new ArrayList<>();
  final List<Trial> impossible = new ArrayList<>();
  private final Map<String, Figure> figures = new LinkedHashMap<>();
  private final Map<String, Table<?>> tables = new LinkedHashMap<>();
  private final Designs designs;
  private List<Analysis> latestAnalyses = List.of();

  DesignInventory(Designs designs) {
    this.designs = designs;
  }

  void add(Candidate candidate) {
    try {
      DesignCase designCase = designs.read(candidate);
      possible.add(DesignProfile.of(designs, candidate, designCase));
      if (!designCase.analyses().equals(latestAnalyses)) {
        latestAnalyses = designCase.analyses();
        designCase.figures().forEach(figure -> figures.putIfAbsent(figure.name(), figure));
        PlaceTables.of(designCase.design())
            .forEach(table -> tables.putIfAbsent(table.name(), table));
        designCase.tables().forEach(table -> tables.putIfAbsent(table.name(), table));
      }
    } catch (ImpossibleDesignException e) {
      impossible.add(Trial.impossible(candidate, e.reason()));
    }
  }

  List<Figure> figures() {
    return List.copyOf(figures.values());
  }

  List<Table<?>> tables() {
    return List.copyOf(tables.values());
  }
}
