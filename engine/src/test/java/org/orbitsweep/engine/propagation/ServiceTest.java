package org.orbitsweep.engine.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.access.Tiling;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Conditions;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;

/** Satellites that serve for part of the window, against Orekit's two-body motion. */
class ServiceTest {
  private static final Environment WORLD = Reference.world(4 * 3600);
  private static final Kernels KERNELS = Kernels.fastest();
  private static final KeplerianElements LOW = Reference.elements(550, 0.001, 53, 0, 20, 30);
  private static final Dynamics TWO_BODY = new Dynamics(Dynamics.Model.RK4, 0, 0.01, 0);

  /** Takes each interval's start and end in turn, in seconds. */
  private static ServiceIntervals service(double... edges) {
    return new ServiceIntervals(
        IntStream.range(0, edges.length / 2)
            .mapToObj(
                k ->
                    new ServiceIntervals.Interval(
                        Math.round(edges[2 * k] * 1e6), Math.round(edges[2 * k + 1] * 1e6)))
            .toList());
  }

  private static Truth truth(KeplerianElements elements) {
    KeplerianOrbit orbit = Reference.orbit(elements, Frame.getRoot());
    return new Truth(WORLD, t -> orbit.shiftedBy(t).getPosition());
  }

  private static Fleet fleet(Satellite satellite, ServiceIntervals service) {
    return new Fleet(new PropagationSpec(WORLD, List.of(satellite), Map.of(0, service)), KERNELS);
  }

  @Test
  void arcsCoverTheIntervalsOfServiceAndNothingElse() {
    Satellite satellite = Reference.satellite(LOW, TWO_BODY);
    PropagationSpec spec =
        new PropagationSpec(
            WORLD,
            Collections.nCopies(3, satellite),
            Map.of(0, service(-50, 700.5, 900, 7200, 11_000, 99_000), 2, ServiceIntervals.NEVER));
    IntFunction<List<Long>> covered =
        k -> truth(LOW).checkArcs(new Fleet(spec, KERNELS), k, WORLD.window(), 0.3);

    assertThat(covered.apply(0))
        .containsExactly(
            0L, 700_500_000L, 900_000_000L, 7_200_000_000L, 11_000_000_000L, 14_400_000_000L);
    assertThat(covered.apply(1)).containsExactly(0L, 14_400_000_000L);
    assertThat(covered.apply(2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3500, 3550", "3600, 3700", "3500, 3600", "3590, 3610"})
  void passesAreCutWhereServiceStopsAndResumes(double stop, double resume) {
    Truth truth = truth(LOW);
    Sites site = truth.siteBelow(3600);
    Fleet fleet = fleet(Reference.satellite(LOW, TWO_BODY), service(3400, stop, resume, 14_400));

    List<Found> passes = Found.passes(fleet, site, WORLD, Conditions.NONE, KERNELS);

    List<Double> edges = new ArrayList<>(truth.passEdges(site, 3400, stop));
    edges.addAll(truth.passEdges(site, resume, 14_400));
    assertThat(edges).startsWith(3400.0, stop, resume);
    Truth.checkPasses(passes, edges);
  }

  /** A search for times alone does not solve the arcs of a satellite that stays in view. */
  @Test
  void geostationarySatelliteIsNotInViewWhileOutOfService() {
    KeplerianElements high = Reference.elements(35_786, 0, 0.1, 0, 0, 0);
    Fleet fleet = fleet(Reference.satellite(high, TWO_BODY), service(1000, 4000, 5000, 12_000));
    List<Tile> tiles = Tiling.tiles(truth(high).siteBelow(0), WORLD.shape(), 0);
    PassSearch search =
        new PassSearch(fleet, tiles, WORLD, Conditions.NONE, PassDetail.TIMES, KERNELS);

    List<Double> edges = new ArrayList<>();
    while (search.hasNext()) {
      PassBuffer passes = search.next();
      for (int pass = 0; pass < passes.size(); pass++) {
        if (passes.isWhole(pass)) {
          edges.addAll(List.of(passes.start(pass) / 1e6, passes.end(pass) / 1e6));
        }
      }
    }

    assertThat(edges).containsExactly(1000.0, 4000.0, 5000.0, 12_000.0);
  }

  @Test
  void serviceChangesNoBitOfAnOrbitThatIsIntegratedFromALaterEpoch() {
    OrbitDefinition late =
        new OrbitDefinition.Keplerian(
            Reference.START.plusSeconds(9000), InertialFrame.GCRF, LOW, false);
    Satellite satellite = new Satellite(late, Dynamics.of(Dynamics.Model.RK4));
    Fleet always = fleet(satellite, ServiceIntervals.ALWAYS);
    Fleet launched = fleet(satellite, service(7200, 14_400));
    Arcs expected = new Arcs();
    Arcs actual = new Arcs();

    for (int slab = 0; slab < 3; slab++) {
      always.fill(slab, expected);
      launched.fill(slab, actual);
    }

    assertThat(actual.size()).isPositive();
    assertThat(actual.copy().coefficients()).isEqualTo(expected.copy().coefficients());
  }

  @Test
  void intervalsThatHoldTheSameTimesAreEqual() {
    assertThat(service(5, 9, 1, 3, 3, 4, 6, 7))
        .isEqualTo(service(1, 4, 5, 9))
        .isNotEqualTo(service(1, 9));
    assertThat(LongStream.range(0, 10).filter(t -> service(1, 3, 5, 6).includes(t * 1_000_000)))
        .containsExactly(1L, 2L, 5L);
    assertThatThrownBy(() -> service(2, 2)).hasMessageContaining("must end after it starts");
  }
}
