package org.orbitsweep.engine.study.pruning;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.analysis.DesignFigures;
import org.orbitsweep.engine.analysis.PartialFigures;
import org.orbitsweep.engine.analysis.ScopedFigure;
import org.orbitsweep.engine.plan.BoundedRun;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.plan.RangeContext;
import org.orbitsweep.engine.plan.RangeWork;
import org.orbitsweep.engine.study.Criterion;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Rivals;
import org.orbitsweep.engine.study.Standing;
import org.orbitsweep.engine.study.Trial;
import org.orbitsweep.engine.study.TrialBlock;

/**
 * A task's work on some designs: it takes each as far as some depth, or until it has lost.
 *
 * @param rivals finished designs that meet the requirements
 * @param keepsBeaten whether a design that a rival beats stays a contender, in case the rival fails
 *     its confirmation
 */
record Screening(Goals goals, Rivals rivals, Depth depth, boolean keepsBeaten)
    implements RangeWork<Screening.Outcome> {
  enum Depth {
    /** Only what is known without a simulation. */
    READING,
    /** A search over a sample of the sites. */
    SAMPLE,
    /** All the work, if the design can be finished in one thread. */
    END
  }

  /**
   * What a task has found.
   *
   * @param trials every design of the range. Those that are not finished are marked as pruned
   */
  record Outcome(TrialBlock trials, List<Contender> contenders) implements Serializable {}

  /** The figures whose bounds the goals may ask for. */
  static List<ScopedFigure> figuresOf(Goals goals) {
    return goals.criteria().stream()
        .flatMap(
            criterion ->
                criterion instanceof Criterion.OfFigure of
                    ? Stream.of(of.judged())
                    : criterion.figures())
        .map(of -> new ScopedFigure(of.figure(), of.group()))
        .distinct()
        .toList();
  }

  @Override
  public Outcome run(Candidates designs, RangeContext context) {
    Outcome outcome =
        new Outcome(new TrialBlock(designs.size(), goals.groups()), new ArrayList<>());
    List<ScopedFigure> figures = figuresOf(goals);
    BoundedRun.Common common = new BoundedRun.Common(context);
    for (Candidate candidate : designs) {
      try {
        DesignCase designCase = context.source().read(candidate);
        PartialFigures partial = new PartialFigures(designCase, figures, context.source().shared());
        BoundedRun run =
            new BoundedRun(
                common, candidate, designCase, partial, () -> hasLost(candidate, partial));
        screen(candidate, designCase, partial, run, outcome);
      } catch (ImpossibleDesignException e) {
        outcome.trials().addImpossible(candidate.id(), e.reason());
      }
      context.progress().accept(1);
    }
    return outcome;
  }

  private void screen(
      Candidate candidate,
      DesignCase designCase,
      PartialFigures partial,
      BoundedRun run,
      Outcome outcome) {
    boolean isOpen = !hasLost(candidate, partial);
    if (isOpen && depth == Depth.END && BoundedRun.canFinish(designCase, partial)) {
      Optional<DesignFigures> figures = run.toTheEnd();
      if (figures.isPresent()) {
        outcome.trials().addFinished(candidate.id(), figures.get());
        return;
      }
    }
    Optional<Trial> sample =
        isOpen && depth == Depth.SAMPLE && BoundedRun.canSample(designCase, partial)
            ? run.overSample().map(figures -> Trial.of(candidate, figures, null))
            : Optional.empty();
    outcome.trials().addPruned(candidate.id(), partial.known());
    if (keepsBeaten ? goals.mayBeMetBy(candidate, partial) : !hasLost(candidate, partial)) {
      Standing[] best = goals.bestStandings(candidate, partial);
      outcome
          .contenders()
          .add(
              sample
                  .map(
                      trial ->
                          new Contender(
                              candidate.id(), best, goals.standings(trial), goals.areMetBy(trial)))
                  .orElseGet(() -> new Contender(candidate.id(), best)));
    }
  }

  private boolean hasLost(Candidate candidate, PartialFigures partial) {
    return !goals.mayBeMetBy(candidate, partial)
        || rivals.beat(goals.bestStandings(candidate, partial));
  }
}
