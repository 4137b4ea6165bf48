package org.orbitsweep.engine.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.orbitsweep.engine.table.Figure;

/**
 * Headline figures under one title. The terminal and the report both open with the topics. A topic
 * is left out unless its condition holds and one of its figures has a value.
 *
 * @param rank topics are shown by rising rank, the most specific first. Ranks are spaced by 10
 * @param showsNulls whether a null is an answer, as for a revisit. Otherwise a figure that is null
 *     in every design was not asked for, and is left out
 */
public record Topic(
    String title, int rank, List<Figure> figures, boolean showsNulls, Predicate<RunFacts> condition)
    implements View {
  public static Topic of(String title, int rank, Figure... figures) {
    return new Topic(title, rank, List.of(figures), true, run -> true);
  }

  public Topic when(Predicate<RunFacts> holds) {
    return new Topic(title, rank, figures, showsNulls, holds);
  }

  public Topic withoutNulls() {
    return new Topic(title, rank, figures, false, condition);
  }

  /** This topic with only the figures that a run shows, or empty if the run leaves it out. */
  public Optional<Topic> shownIn(RunFacts run) {
    if (figures.stream().noneMatch(run::hasValue) || !condition.test(run)) {
      return Optional.empty();
    }
    List<Figure> shown = figures.stream().filter(showsNulls ? run::has : run::hasValue).toList();
    return Optional.of(new Topic(title, rank, shown, showsNulls, condition));
  }
}
