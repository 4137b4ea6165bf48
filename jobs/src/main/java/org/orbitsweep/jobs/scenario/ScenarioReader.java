package org.orbitsweep.jobs.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.orbitsweep.engine.analysis.DesignCase;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.Candidates;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.study.DesignRunner;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.engine.study.FailureStudy;
import org.orbitsweep.engine.study.Goals;
import org.orbitsweep.engine.study.Study;
import org.orbitsweep.engine.study.SweepStudy;
import org.orbitsweep.engine.study.pruning.FrontOnlyStudy;
import org.orbitsweep.engine.study.search.SearchStudy;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.scenario.design.RootKeys;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;
import org.orbitsweep.jobs.scenario.outputs.Outputs;
import org.orbitsweep.jobs.scenario.outputs.ScenarioTraits;
import org.orbitsweep.jobs.scenario.outputs.TaskingKeys;
import org.orbitsweep.jobs.scenario.places.SiteKeys;
import org.orbitsweep.jobs.scenario.schema.JsonSchema;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.sweep.Choices;
import org.orbitsweep.jobs.scenario.sweep.ConfirmationSettings;
import org.orbitsweep.jobs.scenario.sweep.Parameter;
import org.orbitsweep.jobs.scenario.sweep.ParameterChecks;
import org.orbitsweep.jobs.scenario.sweep.References;
import org.orbitsweep.jobs.scenario.sweep.SweepKeys;

/** Reads a scenario, its sweep and every file that it names. */
public final class ScenarioReader {
  /** How many designs stand for those of a search, in estimates and in the list of tables. */
  private static final int TYPICAL_OF_A_SEARCH = 64;

  private final Inputs inputs;
  private final Node document;
  private final Node.Mapping written;
  private final SweepKeys sweep;

  private ScenarioReader(ScenarioSource source) {
    inputs = new Inputs(source);
    InputFile file = inputs.openScenario();
    document = source.parse(file, SweepKeys.KEY.name(), inputs::warn);
    file.warnOfGuess(inputs::warn);
    ScenarioLayout.ROOT.read("the scenario", document);
    Map<String, Node.Entry> members = new LinkedHashMap<>(((Node.Mapping) document).members());
    Node.Entry swept = members.remove(SweepKeys.KEY.name());
    written = new Node.Mapping(members, document.place());
    sweep = new SweepKeys(swept == null ? null : swept.value(), written);
  }

  public static String jsonSchema() {
    return JsonSchema.of(ScenarioLayout.ROOT);
  }

  public static Scenario read(Path path) {
    return read(ScenarioSource.ofFile(path.toString()), (designs, first) -> {});
  }

  /**
   * Reads and checks a scenario.
   *
   * @param whenValid is given the first design that can exist, before the rest of a sweep is read.
   *     Nothing is refused after that, so Spark may start
   * @throws BadInput at the first fault, unless that only makes some designs of a sweep impossible
   */
  public static Scenario read(ScenarioSource source, BiConsumer<Designs, Candidate> whenValid) {
    return new ScenarioReader(source).read(whenValid);
  }

  private Scenario read(BiConsumer<Designs, Candidate> whenValid) {
    ParameterChecks.check(written, sweep.parameters());
    List<Parameter> parameters = Choices.resolve(sweep, this::designsBeforeChoices);
    Designs designs = designsOf(written, parameters);
    DesignSpace space = Parameter.spaceOf(parameters);
    Candidates candidates = Candidates.numbered(sweep.points(space));

    FirstDesign first = FirstDesign.among(candidates, designs);
    DesignCase firstCase = designs.read(first.candidate());
    sweep.checkNames();
    Goals goals = sweep.goals().resolve(space, firstCase, Outputs::figuresByNeed);
    whenValid.accept(designs, first.candidate());

    DesignInventory inventory =
        inventory(designs, candidates, space, firstCase.design().siteCount());
    boolean confirms = sweep.confirmationSettings().isPresent();
    if (!confirms && hasGrid()) {
      sweep.goals().warnOfUnconfirmedContinuity(goals, inputs::warn);
    }
    sweep.goals().warnOfPercentages(goals, inputs::warn);
    if (confirms) {
      sweep.goals().warnOfTotals(goals, inputs::warn);
      warnOfConfirmedTasking();
    }
    List<Figure> figures = sweep.withoutHidden(inventory.figures(), inputs::warn);
    if (sweep.search().isEmpty() && inventory.size() == candidates.size()) {
      inventory.census.warning().ifPresent(inputs::warn);
    }
    return new Scenario(
        designs,
        space,
        goals,
        withIntactCase(
            study(designs, space, goals, candidates, inventory.possible),
            designs,
            parameters,
            goals),
        firstCase.design(),
        sweep.isFrontOnly(),
        figures,
        inventory.tables(),
        parameters.isEmpty() ? first.resolved() : withReferences(first.resolved()),
        inputs.hashes(),
        new TreeMap<>(inputs.grids()),
        inputs.warnings());
  }

  /** Reads as many designs as the run needs before it starts. */
  private DesignInventory inventory(
      Designs designs, Candidates candidates, DesignSpace space, int sites) {
    if (sweep.search().isEmpty() && candidates.size() > DesignRunner.SHORT_LIST) {
      DesignInventory sample = new DesignInventory(designs);
      sample.addSample(candidates, space);
      if (sweep.isFrontOnly()
          || DesignRunner.cutsIntoRanges(candidates.size(), sample.possible, sites)) {
        return sample;
      }
    }
    DesignInventory inventory = new DesignInventory(designs);
    int wanted = sweep.search().isPresent() ? TYPICAL_OF_A_SEARCH : candidates.size();
    candidates.stream()
        .takeWhile(unused -> inventory.possible.size() < wanted)
        .forEachOrdered(inventory::add);
    return inventory;
  }

  private Study study(
      Designs designs,
      DesignSpace space,
      Goals goals,
      Candidates candidates,
      List<DesignProfile> typical) {
    boolean confirms = sweep.confirmationSettings().isPresent();
    if (sweep.search().isPresent()) {
      return new SearchStudy(designs, space, goals, sweep.search().get(), typical, confirms);
    }
    SweepStudy whole =
        new SweepStudy(
            new DesignRunner(designs, space, goals, typical), candidates, goals, confirms);
    return sweep.isFrontOnly() ? new FrontOnlyStudy(whole) : whole;
  }

  private static Study withIntactCase(
      Study study, Designs designs, List<Parameter> parameters, Goals goals) {
    List<Integer> choices =
        IntStream.range(0, parameters.size())
            .filter(k -> parameters.get(k).pool() == Parameter.Pool.SATELLITES)
            .boxed()
            .toList();
    return choices.isEmpty()
        ? study
        : new FailureStudy(study, designs, Parameter.spaceOf(parameters), choices, goals);
  }

  /**
   * The designs with every satellite and station at work, which tell what there is to choose from.
   */
  private Designs designsBeforeChoices(List<Parameter> parameters) {
    List<String> chosen =
        List.of(RootKeys.FAILED_SATELLITES.name(), RootKeys.ACTIVE_STATIONS.name());
    return designsOf((Node.Mapping) References.without(written, chosen), parameters);
  }

  private Designs designsOf(Node.Mapping scenario, List<Parameter> parameters) {
    ScenarioTraits traits = ScenarioTraits.of(scenario, parameters, sweep.goals());
    return new Designs(
        scenario,
        parameters,
        traits,
        sweep.confirmationSettings().orElse(ConfirmationSettings.USUAL),
        inputs);
  }

  private void warnOfConfirmedTasking() {
    Node.Entry tasking = written.members().get(TaskingKeys.TASKING.name());
    if (tasking != null) {
      inputs.warn(
          tasking.place()
              + ": under confirm, a denser grid makes more requests and a longer window gives them more time, so the confirmed plan is for another deck. Judge tasking by the summary, or remove confirm.");
    }
  }

  private boolean hasGrid() {
    return References.reachable(written, RootKeys.SITES, List.of())
        .anyMatch(
            node ->
                node instanceof Node.Mapping entry
                    && entry.members().containsKey(SiteKeys.GRID.name()));
  }

  /** The first design that can exist, and what was read for it. */
  private record FirstDesign(Candidate candidate, Map<String, Object> resolved) {
    static FirstDesign among(List<Candidate> candidates, Designs designs) {
      BadInput firstFault;
      try {
        return new FirstDesign(candidates.get(0), designs.resolve(candidates.get(0), true));
      } catch (BadInput fault) {
        firstFault = fault;
      }
      for (Candidate candidate : candidates.subList(1, candidates.size())) {
        if (exists(candidate, designs)) {
          return new FirstDesign(candidate, designs.resolve(candidate, false));
        }
      }
      throw new BadInput(
          firstFault.getMessage()
              + (candidates.size() > 1 ? " No design of the sweep is possible." : ""));
    }

    private static boolean exists(Candidate candidate, Designs designs) {
      try {
        designs.read(candidate);
        return true;
      } catch (ImpossibleDesignException e) {
        return false;
      }
    }
  }

  private Map<String, Object> withReferences(Map<String, Object> resolved) {
    Map<String, Object> restored = new LinkedHashMap<>();
    ((Map<?, ?>) References.restore(resolved, document))
        .forEach((key, value) -> restored.put(key.toString(), value));
    return restored;
  }
}
