package org.orbitsweep.jobs.scenario;

import static org.orbitsweep.jobs.scenario.ParameterKeys.MOST_DESIGNS;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.study.search.SearchBudget;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;

/** The section {@code sweep}. */
final class SweepKeys {
  // The keys within these two are the user's own, so they are read from their nodes.
  private static final Key<Node> PARAMETERS = Key.of("parameters", (key, node) -> node);
  private static final Key<Node> DESIGNS = Key.of("designs", (key, node) -> node);
  private static final Key<Integer> SAMPLES =
      Key.of("samples", Types.integer(new Range(1, MOST_DESIGNS, "That is the limit on designs.")));
  static final Key<Object> CONFIRM = Key.of("confirm", ConfirmationSettings.TYPE, "false");
  private static final Key<Integer> EVALUATIONS = Key.of("evaluations", SAMPLES.type());
  private static final Key<Integer> SEED =
      Key.of("seed", Types.integer(Range.of(0, Integer.MAX_VALUE)), "0");
  private static final Key<Section> SEARCH = Key.of("search", Layout.of(EVALUATIONS, SEED));

  /** So many designs are drawn before a search, to find some that can exist. */
  private static final int SEARCH_PROBES = 4096;

  static final Layout LAYOUT =
      Layout.of(PARAMETERS, DESIGNS, SAMPLES, SEARCH, CONFIRM).with(GoalKeys.LAYOUT);

  private final Section section;
  private final List<Parameter> parameters;
  private final GoalKeys goals;

  /** Takes the section, or null for a scenario that has none and so is one design. */
  SweepKeys(@Nullable Node node) {
    if (node == null) {
      section = new Section("sweep", new Node.Mapping(Map.of(), new SourceLine("the defaults", 1)));
      parameters = List.of();
    } else {
      section = LAYOUT.read("sweep", node);
      section.oneOf(PARAMETERS, DESIGNS);
      section.atMostOneOf(DESIGNS, SAMPLES, SEARCH);
      parameters =
          section.has(DESIGNS)
              ? ParameterKeys.listed(section.node(DESIGNS))
              : ParameterKeys.ranged(
                  section.node(PARAMETERS), section.has(SAMPLES) || section.has(SEARCH));
    }
    goals = new GoalKeys(section);
    if (search().isPresent() && !goals.hasGoal()) {
      throw section
          .place(SEARCH)
          .error("search has no goal. Add minimize or maximize to the sweep.");
    }
    if (confirmationSettings().isPresent() && goals.names().isEmpty()) {
      throw section
          .place(CONFIRM)
          .error(
              "confirm has no front to run again. Add minimize, maximize or require, or remove it.");
    }
  }

  /** The parameters, of which choices have no members yet. */
  List<Parameter> parameters() {
    return parameters;
  }

  GoalKeys goals() {
    return goals;
  }

  /** How closely {@code confirm} looks, if it is on. */
  Optional<ConfirmationSettings> confirmationSettings() {
    return ConfirmationSettings.of(section.get(CONFIRM));
  }

  Optional<SearchBudget> search() {
    return section
        .find(SEARCH)
        .map(keys -> new SearchBudget(keys.get(EVALUATIONS), keys.get(SEED)));
  }

  /** The designs, in the order of their ids. Of a search, an even sample of those it may run. */
  List<double[]> points(DesignSpace space) {
    if (section.has(DESIGNS)) {
      return space.zipped();
    }
    if (section.has(SAMPLES)) {
      return space.sample(section.get(SAMPLES));
    }
    if (section.has(SEARCH)) {
      return space.sample(SEARCH_PROBES);
    }
    if (space.size() > MOST_DESIGNS + 0.5) {
      String count = space.size() < 1e15 ? Range.plain(Math.rint(space.size())) : "more than 1e15";
      throw section
          .place(PARAMETERS)
          .error(
              "parameters make "
                  + count
                  + " designs, over the limit of "
                  + MOST_DESIGNS
                  + ". Use fewer values, take a sample with samples: N, or look for the front with search: {evaluations: N}.");
    }
    return space.product();
  }

  /** Refuses a parameter whose column would have the name of another column of the summary. */
  void checkNames(List<Figure> figures) {
    Set<String> taken =
        new HashSet<>(
            List.of(
                Id.DESIGN.column(),
                SummaryTables.ERROR,
                SummaryTables.MEETS_REQUIREMENTS,
                SummaryTables.PARETO));
    figures.forEach(figure -> taken.add(figure.name()));
    confirmationSettings().ifPresent(unused -> taken.add(SummaryTables.CONFIRMED));
    search().ifPresent(unused -> taken.add(SummaryTables.GENERATION));
    for (Parameter parameter : parameters) {
      if (!taken.add(parameter.name().toLowerCase(Locale.ROOT))) {
        throw parameter
            .place()
            .error(
                "the parameter "
                    + parameter.name()
                    + " has the name of another column of the summary. Rename it.");
      }
    }
  }
}
