package org.orbitsweep.engine.analysis.ensemble;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Ensemble;
import org.orbitsweep.engine.propagation.PerturbingForces;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;

/**
 * Finds and weighs the passes of an ensemble, a block of samples at a time. It serves one thread.
 */
final class EnsembleSearch {
  private final Ensemble ensemble;
  private final Environment environment;
  private final Window scenario;
  private final Conditions conditions;
  private final Kernels kernels;

  /** By the replicate whose revolution they follow. */
  private final Map<Integer, EdgeSampler> edgeSamplers = new HashMap<>();

  /** Takes the environment of {@link Ensemble#searched}, and the scenario's own window. */
  EnsembleSearch(
      Ensemble ensemble,
      Environment environment,
      Window scenario,
      Conditions conditions,
      Kernels kernels) {
    this.ensemble = ensemble;
    this.environment = environment;
    this.scenario = scenario;
    this.conditions = conditions;
    this.kernels = kernels;
  }

  /** The passes of a block, which depend on nothing but its number. */
  public List<AbstractPass> block(int index) {
    SampleBlock block = new SampleBlock(ensemble, environment, scenario, index);
    return switch (ensemble.method()) {
      case FOOTPRINT_EDGE -> onEdge(block);
      case VARIABLE_ORBIT -> search(block, VariableOrbit.place(block, kernels));
      case FOLLOWING_STATIONS ->
          search(block, FollowingStations.place(block, scenario.start(), kernels));
      case FOLLOWING_SATELLITES -> search(block, FollowingSatellites.place(block, kernels));
    };
  }

  private List<AbstractPass> search(SampleBlock block, Placement placed) {
    return placed.stations().isEmpty()
        ? List.of()
        : new PlacedPasses(block, placed).find(conditions, kernels);
  }

  private List<AbstractPass> onEdge(SampleBlock block) {
    // Under the zonal terms alone all revolutions are alike. Other forces make each replicate's
    // differ.
    int replicate =
        ensemble.dynamics().forces().equals(PerturbingForces.NONE) ? 0 : block.replicate;
    return edgeSamplers.computeIfAbsent(replicate, this::edgeSampler).passes(block);
  }

  private EdgeSampler edgeSampler(int replicate) {
    int firstBlock = replicate * (ensemble.blocks() / Ensemble.REPLICATES);
    return new EdgeSampler(new SampleBlock(ensemble, environment, scenario, firstBlock));
  }
}
