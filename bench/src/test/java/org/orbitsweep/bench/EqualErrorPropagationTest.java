package org.orbitsweep.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.orekit.orbits.OrbitType;

class EqualErrorPropagationTest {

  @Test
  void orekitIsTimedAtAnErrorNearTheProducts() {
    EqualErrorPropagation propagation = new EqualErrorPropagation(ForcesBenchmark.PAPER);

    double error = propagation.productError();

    assertThat(error).isLessThan(1);
    assertThat(propagation.orekitError(propagation.orekit(OrbitType.CARTESIAN)))
        .isBetween(error / 10, error);
  }

  @Test
  void flightUnderNrlmsiseEndsWithinTheToleranceOfOrekits() {
    assertThat(ForcesBenchmark.underRealDrag(1).productError()).isLessThan(1);
  }
}
