package org.orbitsweep.jobs.scenario.outputs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.Findings;
import org.orbitsweep.engine.analysis.PlaceTables;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.view.Views;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The list of all outputs, and the key {@code outputs} that chooses among them. */
public final class Outputs {
  /**
   * In the order of their tables, and of their figures in the summary. A new output is one more
   * line.
   */
  private static final List<AnalysisKeys> ALL =
      List.of(
          new SatelliteTableKeys(),
          new PassesKeys(),
          new CoverageKeys(),
          SampledKeys.ELEVATION,
          SampledKeys.TRACKS,
          SampledKeys.DOP,
          SampledKeys.EPHEMERIS,
          new EclipsesKeys(),
          SampledKeys.SWATHS,
          new SeparationKeys(),
          new GroundKeys(),
          new NetworkKeys(),
          new EnsembleOutputKeys());

  private static final ValueType<String> NAME =
      Types.choice(
          ALL.stream().flatMap(keys -> keys.outputs().stream()).distinct().toList(), name -> name);
  static final Key<List<String>> KEY =
      Key.list("outputs", NAME, PassesKeys.PASSES, CoverageKeys.COVERAGE);
  private static final Key<List<String>> OF_ENSEMBLES =
      Key.list(KEY.name(), NAME, EnsembleOutputKeys.PASSES);
  private static final Key<List<String>> OF_STATIONS_ALONE =
      Key.list(KEY.name(), NAME, GroundKeys.CONTACTS, GroundKeys.DOWNLINK);

  public static final Layout LAYOUT =
      Layout.of(KEY)
          .with(new Layout(ALL.stream().<Key<?>>flatMap(keys -> keys.keys().stream()).toList()));

  private Outputs() {}

  public static List<Analysis> read(
      Section root, Design design, ScenarioTraits traits, Inputs inputs) {
    boolean isEnsemble = root.has(RootKeys.ENSEMBLE);
    boolean stationsAlone = design.siteCount() == 0 && design.stationCount() > 0;
    Set<String> wanted =
        new LinkedHashSet<>(
            root.get(isEnsemble ? OF_ENSEMBLES : stationsAlone ? OF_STATIONS_ALONE : KEY));
    AnalysisRequest request = new AnalysisRequest(root, design, wanted, traits, inputs);
    List<Analysis> analyses = new ArrayList<>();
    for (AnalysisKeys keys : ALL) {
      if (isEnsemble && !keys.suitsEnsembles()) {
        root.forbid(RootKeys.BESIDE_ENSEMBLE, keys.keys().toArray(Key<?>[]::new));
      } else {
        analyses.addAll(keys.read(request));
      }
    }
    if (design.siteCount() == 0
        && analyses.stream().noneMatch(StandaloneAnalysis.class::isInstance)) {
      throw root.place(RootKeys.SITES)
          .error(
              "the scenario has no sites. Add some, or ask for an output that needs none, such as ephemeris.");
    }
    return analyses;
  }

  /**
   * Every table that a run can write but the summaries, in its fullest form. Two may share a name.
   */
  public static List<Table<?>> tables() {
    List<Table<?>> tables = new ArrayList<>(List.of(PlaceTables.SITES, PlaceTables.STATIONS));
    ALL.forEach(keys -> tables.addAll(keys.offer().tables()));
    tables.add(
        Findings.groupsTable(
            ALL.stream().flatMap(keys -> keys.offer().siteFigures().stream()).toList()));
    return tables;
  }

  /** The names of all tables that a run can write. */
  public static List<String> tableNames() {
    return Stream.concat(
            Stream.of(SummaryTables.SUMMARY, SummaryTables.CONFIRMATION),
            tables().stream().map(Table::name))
        .distinct()
        .toList();
  }

  /** How the terminal and the report show each output. */
  public static Views views() {
    return new Views(ALL.stream().flatMap(keys -> keys.offer().views().stream()).toList());
  }

  /** The figures that each output can add to a summary. */
  public static List<List<Figure>> figuresOfEachOutput() {
    return ALL.stream().map(keys -> keys.offer().figures()).toList();
  }

  /** Every figure that a summary can have, by what a scenario needs to get it. */
  public static Map<String, List<Figure>> figuresByNeed() {
    Map<String, List<Figure>> figures = new LinkedHashMap<>();
    for (AnalysisKeys keys : ALL) {
      AnalysisKeys.Offer offer = keys.offer();
      offer
          .figures()
          .forEach(
              figure ->
                  figures.computeIfAbsent(offer.needs(), need -> new ArrayList<>()).add(figure));
    }
    return figures;
  }
}
