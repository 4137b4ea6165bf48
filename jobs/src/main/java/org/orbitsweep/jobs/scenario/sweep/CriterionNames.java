package org.orbitsweep.jobs.scenario.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Spelling;

/** Finds what a name in a goal, a requirement or a formula stands for. */
final class CriterionNames {
  private static final int MOST_GROUPS_SHOWN = 20;

  private final Map<String, Criterion> known = new LinkedHashMap<>();
  private final DesignCase design;
  private final Supplier<Map<String, List<Figure>>> figuresByNeed;

  /** Starts with the figures of a design, and the numeric parameters. */
  CriterionNames(
      DesignSpace space, DesignCase design, Supplier<Map<String, List<Figure>>> figuresByNeed) {
    this.design = design;
    this.figuresByNeed = figuresByNeed;
    design.figures().forEach(figure -> add(new Criterion.OfFigure(figure, null)));
    for (int k = 0; k < space.variables().size(); k++) {
      if (space.variables().get(k).isNumeric()) {
        add(new Criterion.OfVariable(space.variables().get(k), space.offset(k)));
      }
    }
  }

  /** Adds a criterion, in place of any earlier one with its name. */
  void add(Criterion criterion) {
    known.put(criterion.label(), criterion);
  }

  Criterion find(String name, SourceLine place) {
    Criterion found = known.get(name);
    if (found != null) {
      return found;
    }
    if (name.contains(".")) {
      return ofGroup(name, place);
    }
    figuresByNeed
        .get()
        .forEach(
            (need, figures) -> {
              for (Figure figure : figures) {
                if (figure.name().equals(name)) {
                  throw place.error(BadInput.quote(name) + whyAbsent(figure, need, figures));
                }
              }
            });
    throw place.error(
        BadInput.quote(name)
            + " is not a numeric column of the summary. "
            + Spelling.advice(name, List.copyOf(known.keySet())));
  }

  /** Some figures need more than the others of their kind, and their meaning says what. */
  private String whyAbsent(Figure figure, String need, List<Figure> ofItsKind) {
    return ofItsKind.stream().anyMatch(design.figures()::contains)
        ? " is not a figure of this scenario. It is "
            + figure.meaning()
            + ". Add what it needs, or name another figure."
        : " is a figure only of a scenario with " + need + ". Add that, or name another figure.";
  }

  /**
   * Resolves {@code group.figure} at the last full stop, since only the group's name may contain
   * one.
   */
  private Criterion ofGroup(String name, SourceLine place) {
    String group = name.substring(0, name.lastIndexOf('.'));
    String column = name.substring(group.length() + 1);
    List<String> groups = design.design().sites().groupNames();
    if (!groups.contains(group)) {
      throw place.error(
          BadInput.quote(name)
              + " names the group "
              + BadInput.quote(group)
              + ", which no site has. "
              + groupAdvice(group, groups));
    }
    List<Figure> figures = design.siteFigures();
    return figures.stream()
        .filter(figure -> figure.name().equals(column))
        .map(figure -> new Criterion.OfFigure(figure, group))
        .findFirst()
        .orElseThrow(
            () ->
                place.error(
                    BadInput.quote(column)
                        + " is not a figure of a group. "
                        + Spelling.advice(column, figures.stream().map(Figure::name).toList())));
  }

  private static String groupAdvice(String unknown, List<String> groups) {
    if (groups.isEmpty()) {
      return "The scenario has no groups. Give an entry of sites a group, or a grid a name.";
    }
    return Spelling.suggestion(unknown, groups).map(offer -> offer + " ").orElse("")
        + "The groups are "
        + groups.stream()
            .limit(MOST_GROUPS_SHOWN)
            .map(BadInput::quote)
            .collect(Collectors.joining(", "))
        + (groups.size() > MOST_GROUPS_SHOWN
            ? " and " + (groups.size() - MOST_GROUPS_SHOWN) + " more."
            : ".");
  }
}
