package org.orbitsweep.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.access.Found;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.simd.margins.LanePolynomials;
import org.orbitsweep.engine.simd.passes.SightBatch;
import org.orbitsweep.engine.visibility.Conditions;
import org.orbitsweep.engine.visibility.Constraint;
import org.orbitsweep.engine.visibility.ConstraintSolver;
import org.orbitsweep.engine.visibility.Visibility;

/** A condition from outside the engine's packages needs no change to any of them. */
class OwnConstraintTest {

  /** The satellite is east of the site's meridian. */
  private record InTheEast(boolean inLanes) implements Constraint {
    @Override
    public double secondsPerPass() {
      return 1e-7;
    }

    @Override
    public ConstraintSolver solver(Environment environment, Kernels kernels) {
      return batch -> {
        LanePolynomials east = batch.sight().polynomials(SightBatch.EAST);
        if (inLanes) {
          batch.keepPositive(east, east::value);
        } else {
          batch.keepPositive(east::value);
        }
      };
    }
  }

  @Test
  void easternSkyHoldsTheSecondHalfOfAnEquatorialPass() {
    Environment environment = Reference.world(7000);
    List<Satellite> satellite =
        List.of(
            Reference.satellite(
                Reference.elements(800, 0, 0, 0, 0, 0), Dynamics.of(Dynamics.Model.KEPLER)));
    Sites.Builder builder = new Sites.Builder();
    builder.add(0, 60, 0, 1, 10);
    Sites site = builder.build();
    Found whole = Found.passes(satellite, site, environment, Kernels.fastest()).get(0);

    for (boolean inLanes : new boolean[] {true, false}) {
      Conditions conditions =
          new Conditions(new Visibility(List.of(new InTheEast(inLanes)), 0), List.of(), Map.of());
      Found half = Found.passes(satellite, site, environment, conditions, Kernels.fastest()).get(0);

      assertThat(half.start()).isCloseTo((whole.start() + whole.end()) / 2, within(0.01));
      assertThat(half.end()).isEqualTo(whole.end());
    }
  }
}
