package org.orbitsweep.jobs.scenario.outputs;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.Subject;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.view.View;
import org.orbitsweep.jobs.scenario.schema.Key;

/**
 * Reads what a scenario says of one output, and gives the analyses that make it. Each is listed in
 * {@link Outputs}, or is named to {@link java.util.ServiceLoader} by a jar of its own.
 */
public interface AnalysisKeys {
  /** The names by which the key {@code outputs} asks for it. */
  List<String> outputs();

  /** Its own keys at the top level of a scenario. */
  default List<Key<?>> keys() {
    return List.of();
  }

  /** The kind of subject for which it is read. A design of another kind refuses its keys. */
  default Class<? extends Subject> subject() {
    return Constellation.class;
  }

  /** The analyses for one design, which are none if it is not asked for. */
  List<Analysis> read(AnalysisRequest request);

  /**
   * Every table and figure that it can give, whatever the scenario. The manual, the report and
   * messages list these.
   */
  Offer offer();

  /**
   * The fullest form of some tables and figures.
   *
   * @param needs what a scenario must have to get the figures, such as "stations"
   * @param views how the terminal and the report show the tables and figures
   */
  record Offer(
      List<Table<?>> tables,
      List<Figure> figures,
      List<Figure> siteFigures,
      String needs,
      List<View> views) {
    public static Offer of(String needs, Analysis... analyses) {
      return new Offer(
          Stream.of(analyses).<Table<?>>flatMap(analysis -> analysis.tables().stream()).toList(),
          Stream.of(analyses).flatMap(analysis -> analysis.figures().stream()).toList(),
          Stream.of(analyses).flatMap(analysis -> analysis.siteFigures().stream()).toList(),
          needs,
          List.of());
    }

    /** The same offer, with its headline figures and pictures. */
    public Offer shownBy(List<View> declared) {
      return new Offer(tables, figures, siteFigures, needs, declared);
    }
  }
}
