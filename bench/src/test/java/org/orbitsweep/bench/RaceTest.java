package org.orbitsweep.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.orekit.orbits.OrbitType;

class RaceTest {

  @Test
  void orekitIsTimedAtAnErrorNearTheProducts() {
    Race race = new Race(ForcesBenchmark.PAPER);

    double error = race.worstError(race.product());

    assertThat(error).isLessThan(1);
    assertThat(race.worstError(race.orekit(OrbitType.CARTESIAN))).isBetween(error / 10, error);
  }
}
