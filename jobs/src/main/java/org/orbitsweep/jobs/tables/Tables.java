package org.orbitsweep.jobs.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.jobs.scenario.Output;
import org.orbitsweep.jobs.scenario.Scenario;

/**
 * Which tables a run writes. Each schema is declared once, in the classes named here. A column may
 * be added, but never renamed, retyped or reinterpreted.
 */
public final class Tables {
  /** The folders in which a run may have written. */
  static final List<String> NAMES =
      Stream.concat(
              Stream.of(
                  SummaryTable.NAME,
                  OrbitTables.SATELLITES.name(),
                  SiteTables.SITES.name(),
                  EnsembleTables.BANDS.name()),
              Stream.of(Output.values()).map(Output::table))
          .toList();

  private Tables() {}

  public static List<Table<?>> of(Scenario scenario, SummaryTable summary) {
    List<Table<?>> tables = new ArrayList<>(List.of(summary.table()));
    tables.addAll(
        scenario.isEnsemble()
            ? List.of(EnsembleTables.BANDS)
            : List.of(OrbitTables.SATELLITES, SiteTables.SITES));
    for (Output output : scenario.outputs()) {
      tables.add(
          switch (output) {
            case PASSES -> PassRows.table(scenario.hasSensors());
            case COVERAGE -> SiteTables.COVERAGE;
            case ELEVATION -> SiteTables.ELEVATION;
            case DOP -> SiteTables.DOP;
            case TRACKS -> scenario.isEnsemble() ? TrackRow.OF_ENSEMBLES : TrackRow.OF_SITES;
            case EPHEMERIS -> OrbitTables.EPHEMERIS;
            case ECLIPSES -> OrbitTables.ECLIPSES;
            case SWATHS -> OrbitTables.SWATHS;
            case ENSEMBLE_PASSES -> EnsembleTables.PASSES;
          });
    }
    return tables;
  }
}
