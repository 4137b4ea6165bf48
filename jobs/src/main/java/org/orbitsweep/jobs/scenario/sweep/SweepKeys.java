package org.orbitsweep.jobs.scenario.sweep;

import static org.orbitsweep.jobs.scenario.sweep.ParameterKeys.MOST_DESIGNS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.SummaryTables;
import org.orbitsweep.engine.study.search.SearchBudget;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The section {@code sweep}. */
public final class SweepKeys {
  // The user chooses the keys under these two, so their values are kept as raw nodes.
  private static final Key<Node> PARAMETERS = Key.of("parameters", (key, node) -> node);
  private static final Key<Node> DESIGNS = Key.of("designs", (key, node) -> node);
  private static final Key<Integer> SAMPLES =
      Key.of("samples", Types.integer(new Range(1, MOST_DESIGNS, "That is the limit on designs.")));
  private static final Key<Object> CONFIRM = Key.of("confirm", ConfirmationSettings.TYPE, "false");
  private static final Key<Boolean> FRONT_ONLY = Key.of("front_only", Types.BOOLEAN, "false");

  private static final Key<Integer> EVALUATIONS = Key.of("evaluations", SAMPLES.type());
  private static final Key<Integer> SEED =
      Key.of("seed", Types.integer(Range.of(0, Integer.MAX_VALUE)), "0");
  private static final Key<Section> SEARCH = Key.of("search", Layout.of(EVALUATIONS, SEED));

  /** The number of designs that are drawn before a search, to find some that can exist. */
  private static final int SEARCH_PROBES = 4096;

  private static final Layout LAYOUT =
      Layout.of(PARAMETERS, DESIGNS, SAMPLES, SEARCH, CONFIRM, FRONT_ONLY).with(GoalKeys.LAYOUT);

  public static final Key<Section> KEY = Key.of("sweep", LAYOUT);

  /** The columns that every summary of sites has. No parameter may take these names. */
  private static final Set<String> RESERVED_NAMES =
      Set.of(
          Id.DESIGN.column(),
          SummaryTables.ERROR,
          SummaryTables.MEETS_REQUIREMENTS,
          SummaryTables.PARETO,
          "satellite_count",
          "site_count",
          "pass_count",
          "covered_fraction",
          "mean_response_s",
          "mean_in_view",
          "min_covered_fraction",
          "max_gap_s",
          "max_revisit_s",
          "seen_share",
          "continuous_share");

  /** The keys that take whole numbers alone, and that may be swept. */
  private static final Set<String> COUNT_KEYS =
      Set.of("planes", "per_plane", "total", "min_satellites", "antennas");

  private final Section section;
  private final List<Parameter> parameters;
  private final GoalKeys goals;

  /** Reads the section. A null node stands for a scenario without a sweep, which is one design. */
  public SweepKeys(@Nullable Node node, Node.Mapping scenario) {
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
                  section.node(PARAMETERS),
                  section.has(SAMPLES) || section.has(SEARCH),
                  References.under(scenario, COUNT_KEYS));
    }
    goals = new GoalKeys(section);
    if (search().isPresent() && !goals.hasGoal()) {
      throw section
          .place(SEARCH)
          .error("search has no goal. Add minimize or maximize to the sweep.");
    }
    if (isFrontOnly() && search().isPresent()) {
      throw section
          .place(FRONT_ONLY)
          .error(
              "front_only does not go with search, which needs every figure of the designs that it draws. Remove front_only, or list the designs with parameters or samples in place of search.");
    }
    if (isFrontOnly() && !goals.hasGoal()) {
      throw section
          .place(FRONT_ONLY)
          .error("front_only has no goal. Add minimize or maximize to the sweep, or remove it.");
    }
    if (confirmationSettings().isPresent() && !goals.judges()) {
      throw section
          .place(CONFIRM)
          .error(
              "confirm has no front to run again. Add minimize, maximize or require, or remove it.");
    }
  }

  /** The parameters. A choice has no members until {@link Choices} resolves it. */
  public List<Parameter> parameters() {
    return parameters;
  }

  public GoalKeys goals() {
    return goals;
  }

  /** The settings of {@code confirm}, or empty if it is off. */
  public Optional<ConfirmationSettings> confirmationSettings() {
    return ConfirmationSettings.of(section.get(CONFIRM));
  }

  /** Whether a scenario has a sweep whose front is confirmed. */
  public static boolean confirms(Section root) {
    return root.find(KEY).flatMap(sweep -> ConfirmationSettings.of(sweep.get(CONFIRM))).isPresent();
  }

  public boolean isFrontOnly() {
    return section.get(FRONT_ONLY);
  }

  public Optional<SearchBudget> search() {
    return section
        .find(SEARCH)
        .map(keys -> new SearchBudget(keys.get(EVALUATIONS), keys.get(SEED)));
  }

  /**
   * The points of the designs, in the order of their ids. For a search, an even sample of the
   * design space.
   */
  public List<double[]> points(DesignSpace space) {
    if (section.has(DESIGNS)) {
      return space.zipped();
    }
    if (section.has(SAMPLES)) {
      // A set that was drawn twice would count twice in the median.
      boolean drawsEverySet =
          section.get(SAMPLES) > space.size() + 0.5
              && parameters.stream().anyMatch(parameter -> parameter.pool() != null);
      return drawsEverySet ? space.product() : space.sample(section.get(SAMPLES));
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

  /** The column of a parameter or a formula. */
  private record OwnColumn(String kind, String name, SourceLine place) {}

  private List<OwnColumn> ownColumns() {
    return Stream.concat(
            parameters.stream().map(each -> new OwnColumn("parameter", each.name(), each.place())),
            goals.formulas().stream()
                .map(each -> new OwnColumn("formula", each.name(), each.place())))
        .toList();
  }

  /**
   * Refuses a parameter or a formula whose column would have the name of another column of the
   * summary.
   */
  public void checkNames() {
    Set<String> taken = new HashSet<>(RESERVED_NAMES);
    confirmationSettings().ifPresent(unused -> taken.add(SummaryTables.CONFIRMED));
    search().ifPresent(unused -> taken.add(SummaryTables.GENERATION));
    if (isFrontOnly()) {
      taken.add(SummaryTables.PRUNED);
    }
    for (OwnColumn column : ownColumns()) {
      if (!taken.add(column.name().toLowerCase(Locale.ROOT))) {
        throw column
            .place()
            .error(
                "the "
                    + column.kind()
                    + " "
                    + column.name()
                    + " has the name of another column of the summary. Rename it.");
      }
    }
  }

  /**
   * The figures that keep their column. A parameter or a formula named like an optional figure
   * replaces that column, with a warning, so that a new figure breaks no existing scenario.
   */
  public List<Figure> withoutHidden(List<Figure> figures, Consumer<String> warnings) {
    List<Figure> shown = new ArrayList<>(figures);
    for (OwnColumn column : ownColumns()) {
      if (shown.removeIf(figure -> figure.name().equalsIgnoreCase(column.name()))) {
        warnings.accept(
            column.place()
                + ": the %1$s %2$s has the name of a figure. The summary and the goals take the %1$s, and leave the figure out. Rename the %1$s to get both."
                    .formatted(column.kind(), column.name()));
      }
    }
    return shown;
  }
}
