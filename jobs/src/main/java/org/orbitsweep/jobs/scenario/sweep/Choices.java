package org.orbitsweep.jobs.scenario.sweep;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.ImpossibleDesignException;
import org.orbitsweep.engine.study.DesignSpace;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.design.IdsOrNames;

/**
 * Resolves the parameters that are written as {@code {choose: K, of: …}}, by finding the satellites
 * or stations that they choose among.
 */
public final class Choices {
  /** So many settings of the other parameters are tried, in search of the largest constellation. */
  private static final int MOST_PROBES = 4096;

  private Choices() {}

  /**
   * Gives each choice its members. Where constellations differ in size, they are the largest one's,
   * and a design that names a satellite which it lacks cannot exist.
   */
  public static List<Parameter> resolve(
      SweepKeys sweep, Function<List<Parameter>, DesignSource> designsOf) {
    List<Parameter> parameters = sweep.parameters();
    if (parameters.stream().allMatch(parameter -> parameter.pool() == null)) {
      return parameters;
    }
    List<Parameter> emptied =
        parameters.stream()
            .map(each -> each.pool() == null ? each : each.choosing(0, List.of()))
            .toList();
    Design largest = largest(designsOf.apply(emptied), Parameter.spaceOf(emptied));
    return parameters.stream()
        .map(each -> each.pool() == null ? each : withMembers(each, largest))
        .toList();
  }

  private static Design largest(DesignSource designs, DesignSpace space) {
    List<double[]> points =
        space.size() <= MOST_PROBES ? space.product() : space.sample(MOST_PROBES);
    Design largest = null;
    String firstObstacle = null;
    for (double[] point : points) {
      try {
        Design design = designs.read(new Candidate(0, point, false)).design();
        largest =
            largest == null
                    || design.subject().satellites().size() > largest.subject().satellites().size()
                ? design
                : largest;
      } catch (ImpossibleDesignException e) {
        firstObstacle = firstObstacle == null ? e.reason() : firstObstacle;
      }
    }
    if (largest == null) {
      throw new BadInput(String.valueOf(firstObstacle));
    }
    return largest;
  }

  private static Parameter withMembers(Parameter choice, Design design) {
    boolean ofStations = choice.pool() == Parameter.Pool.STATIONS;
    List<String> members =
        ofStations
            ? IdsOrNames.ofStations(design.stations()).labels()
            : IntStream.range(0, design.subject().satellites().size())
                .mapToObj(Integer::toString)
                .toList();
    int count = choice.variable().width();
    if (count > members.size()) {
      String kind = ofStations ? "stations" : "satellites";
      throw choice
          .place()
          .error(
              choice.name()
                  + " chooses "
                  + count
                  + " "
                  + kind
                  + ", and the scenario has "
                  + members.size()
                  + (members.isEmpty()
                      ? ". List some under " + kind + "."
                      : ". Choose at most that many."));
    }
    return choice.choosing(count, members);
  }
}
