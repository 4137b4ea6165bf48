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
 * Finds and weighs the passes of an ensemble, a batch of samples at a time. It serves one thread.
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

  /** The passes of a batch, which depend on nothing but its number. */
  public List<AbstractPass> batch(int index) {
    SampleBatch batch = new SampleBatch(ensemble, environment, scenario, index);
    return switch (ensemble.method()) {
      case FOOTPRINT_EDGE -> onEdge(batch);
      case VARIABLE_ORBIT -> search(batch, VariableOrbit.place(batch, kernels));
      case FOLLOWING_STATIONS ->
          search(batch, FollowingStations.place(batch, scenario.start(), kernels));
      case FOLLOWING_SATELLITES -> search(batch, FollowingSatellites.place(batch, kernels));
    };
  }

  private List<AbstractPass> search(SampleBatch batch, Placement placed) {
    return placed.stations().isEmpty()
        ? List.of()
        : new PlacedPasses(batch, placed).find(conditions, kernels);
  }

  private List<AbstractPass> onEdge(SampleBatch batch) {
    // Under the zonal terms alone all revolutions are alike. Other forces make each replicate's
    // differ.
    int replicate =
        ensemble.dynamics().forces().equals(PerturbingForces.NONE) ? 0 : batch.replicate;
    return edgeSamplers.computeIfAbsent(replicate, this::edgeSampler).passes(batch);
  }

  private EdgeSampler edgeSampler(int replicate) {
    int firstBatch = replicate * (ensemble.batches() / Ensemble.REPLICATES);
    return new EdgeSampler(new SampleBatch(ensemble, environment, scenario, firstBatch));
  }
}
