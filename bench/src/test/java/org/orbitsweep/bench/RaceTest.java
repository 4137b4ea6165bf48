package org.orbitsweep.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.orekit.orbits.OrbitType;

class RaceTest {

  @Test
  void orekitIsTimedAtAnErrorNearTheProducts() {
    Race race = new Race(ForcesBenchmark.PAPER);

    double error = race.productError();

    assertThat(error).isLessThan(1);
    assertThat(race.orekitError(race.orekit(OrbitType.CARTESIAN))).isBetween(error / 10, error);
  }
}
