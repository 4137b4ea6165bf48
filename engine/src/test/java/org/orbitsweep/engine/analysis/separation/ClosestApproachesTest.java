package org.orbitsweep.engine.analysis.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;

class ClosestApproachesTest {
  private static final Dynamics KEPLER = Dynamics.of(Dynamics.Model.KEPLER);

  @Property(tries = 25, seed = "1")
  void walkerPatternsKeepTheDistanceOfTheClosedForm(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int planes = random.nextInt(2, 13);
    double spread = random.nextBoolean() ? Math.PI : 2 * Math.PI;
    WalkerPattern pattern =
        new WalkerPattern(planes, random.nextInt(1, 9), random.nextInt(planes), spread / planes);
    KeplerianElements first =
        Reference.elements(random.nextDouble(400, 1500), 0, random.nextInt(13) * 15, 20, 0, 33);
    ClosestApproaches found = search(orbitsOf(pattern, first), 7200);
    assertThat(
            IntStream.range(0, planes * pattern.perPlane())
                .mapToDouble(k -> found.of(k).distance())
                .min()
                .orElseThrow())
        .isCloseTo(pattern.closestApproach(first), within(1.0));
  }

  @Test
  void closedFormFindsTheCollisionsOfEccentricPatterns() {
    // Orbits whose perigees are at the apex cross at equal heights, so some phasing makes them
    // meet.
    KeplerianElements first = Reference.elements(700, 0.1, 63, 0, 90, 0);
    WalkerPattern meeting =
        IntStream.range(0, 30_000)
            .mapToObj(k -> new WalkerPattern(3, 2, k / 1e4, 2 * Math.PI / 3))
            .min(Comparator.comparingDouble(pattern -> pattern.closestApproach(first)))
            .orElseThrow();
    assertThat(meeting.closestApproach(first)).isLessThan(1e3);
    assertThat(search(orbitsOf(meeting, first), 10_800).of(0).distance()).isLessThan(1e3);
  }

  /** Their arcs differ in length, and so do not start together. */
  @Test
  void unlikeOrbitsComeAsCloseAsOrekitSaysAndNoCloser() {
    SplittableRandom random = new SplittableRandom(2);
    List<KeplerianElements> orbits = new ArrayList<>();
    for (int k = 0; k < 20; k++) {
      orbits.add(
          Reference.elements(
              k == 0 ? 35_786 : random.nextDouble(300, 3000),
              k % 3 == 1 ? random.nextDouble(0.7) : 0,
              random.nextDouble(180),
              random.nextDouble(360),
              random.nextDouble(360),
              random.nextDouble(360)));
    }
    int seconds = 9000;
    ClosestApproaches found = search(orbits, seconds);
    for (int k = 0; k < orbits.size(); k++) {
      ClosestApproaches.Approach approach = found.of(k);
      List<Vector3D> then = positions(orbits, approach.time() / 1e6);
      assertThat(then.get(k).distance(then.get(approach.other())))
          .isCloseTo(approach.distance(), within(1.0));
    }
    for (int t = 0; t <= seconds; t += 15) {
      List<Vector3D> now = positions(orbits, t);
      for (int k = 0; k < now.size(); k++) {
        Vector3D own = now.get(k);
        assertThat(now.stream().mapToDouble(own::distance).filter(d -> d > 0).min().orElseThrow())
            .isGreaterThan(found.of(k).distance() - 1);
      }
    }
  }

  @Test
  void satellitesOnOneOrbitMeetAtTheStart() {
    KeplerianElements orbit = Reference.elements(500, 0, 50, 0, 0, 0);
    assertThat(search(Collections.nCopies(30, orbit), 4000).of(7))
        .isEqualTo(new ClosestApproaches.Approach(0, 0, 0));
    assertThat(search(List.of(orbit), 4000).of(0)).isNull();
  }

  private static List<KeplerianElements> orbitsOf(WalkerPattern pattern, KeplerianElements first) {
    return IntStream.range(0, pattern.planes() * pattern.perPlane())
        .mapToObj(k -> pattern.elementsOf(first, k / pattern.perPlane(), k % pattern.perPlane()))
        .toList();
  }

  private static List<Vector3D> positions(List<KeplerianElements> orbits, double t) {
    return orbits.stream()
        .map(orbit -> Reference.orbit(orbit, Reference.FRAMES.getGCRF()).shiftedBy(t).getPosition())
        .toList();
  }

  private static ClosestApproaches search(List<KeplerianElements> orbits, double seconds) {
    Environment world = Reference.world(seconds);
    Fleet fleet =
        new Fleet(
            new PropagationSpec(
                world, orbits.stream().map(orbit -> Reference.satellite(orbit, KEPLER)).toList()),
            Kernels.fastest());
    ClosestApproaches approaches =
        new ClosestApproaches(orbits.size(), k -> true, 0, orbits.size());
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < world.window().slabs(); slab++) {
      fleet.fill(slab, arcs);
      approaches.search(arcs, world.window().slabStart(slab), world.window().slabEnd(slab));
    }
    return approaches;
  }
}
