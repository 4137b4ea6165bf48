package org.orbitsweep.engine.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.interval.Intervals;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.ArcConditionSolver;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.ConstraintSolver;
import org.orbitsweep.engine.visibility.Horizon;
import org.orbitsweep.engine.visibility.LaneIntervals;
import org.orbitsweep.engine.visibility.Outages;
import org.orbitsweep.engine.visibility.Visibility;

/**
 * The condition that the satellite is above the mask and the horizon of at least one of the given
 * ground stations, outside that station's outages.
 */
public record StationInView(List<Gateway> gateways) implements Constraint {

  /** A ground station. Its angles are geodetic and in degrees, as in {@link Sites}. */
  public record Gateway(
      double latDeg,
      double lonDeg,
      double heightM,
      double maskDeg,
      @Nullable Horizon horizon,
      Outages outages) {}

  public StationInView {
    gateways = List.copyOf(gateways);
  }

  /**
   * Builds the condition from stations that each have a mask of their own.
   *
   * @param horizons by id, for the stations that have a horizon
   * @param outages by id, for the stations that have any
   * @param ids the ids of the stations in use
   */
  public static StationInView of(
      Sites stations, Map<Integer, Horizon> horizons, Map<Integer, Outages> outages, int[] ids) {
    return new StationInView(
        Arrays.stream(ids)
            .mapToObj(
                id ->
                    new Gateway(
                        stations.latDeg()[id],
                        stations.lonDeg()[id],
                        stations.heightM()[id],
                        stations.maskDeg()[id],
                        horizons.get(id),
                        outages.getOrDefault(id, Outages.NONE)))
            .toList());
  }

  @Override
  public double secondsPerPass() {
    return 0.03e-6;
  }

  @Override
  public ConstraintSolver solver(Environment environment, Kernels kernels) {
    Sites.Builder builder = new Sites.Builder();
    Map<Integer, Horizon> horizons = new HashMap<>();
    Map<Integer, Outages> outages = new HashMap<>();
    for (int id = 0; id < gateways.size(); id++) {
      Gateway gateway = gateways.get(id);
      builder.add(gateway.latDeg(), gateway.lonDeg(), gateway.heightM(), 1, gateway.maskDeg());
      if (gateway.horizon() != null) {
        horizons.put(id, gateway.horizon());
      }
      if (!gateway.outages().equals(Outages.NONE)) {
        outages.put(id, gateway.outages());
      }
    }
    List<Tile> tiles = Tiling.tiles(builder.build(), environment.shape(), 0);
    return new Solver(
        tiles,
        new Conditions(Visibility.NONE, List.of(), List.of(), horizons, outages),
        environment,
        kernels);
  }

  /**
   * Searches each slab's arcs over the stations, and unites the stations' intervals on each arc.
   */
  private static final class Solver extends ArcConditionSolver implements IntervalSink {
    private final List<Tile> tiles;
    private final Conditions conditions;
    private final Environment environment;
    private final Kernels kernels;
    private final List<Intervals> contacts = new ArrayList<>();

    /** A solver always sees the same Arcs object, which is filled again for each slab. */
    private @Nullable SlabSearch search;

    Solver(List<Tile> tiles, Conditions conditions, Environment environment, Kernels kernels) {
      this.tiles = tiles;
      this.conditions = conditions;
      this.environment = environment;
      this.kernels = kernels;
    }

    @Override
    protected void prepare(Arcs arcs) {
      contacts.forEach(Intervals::clear);
      while (contacts.size() < arcs.size()) {
        contacts.add(new Intervals());
      }
      if (tiles.isEmpty()) {
        return;
      }
      if (search == null) {
        SightBatch batch = new SightBatch(environment.shape().leastCurvatureRadius());
        search =
            new SlabSearch(
                arcs, new LimitGroups(conditions, tiles), environment, kernels, batch, this);
      }
      search.beginSlab();
      for (int tile = 0; tile < tiles.size(); tile++) {
        search.search(tile, null, null);
      }
    }

    @Override
    protected void solve(int arc, Intervals holds) {
      holds.add(contacts.get(arc));
    }

    @Override
    public PassDetail detail() {
      return PassDetail.TIMES;
    }

    @Override
    public void add(int arc, int sensorTag, LaneIntervals intervals, int first, int end) {
      for (int k = first; k < end; k++) {
        contacts.get(arc).add(intervals.from(k), intervals.to(k));
      }
    }
  }
}
