package org.orbitsweep.engine.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class DopTest {
  @Property(tries = 200, seed = "1")
  void dilutionsAreThoseOfTheInvertedNormalMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 30) int count) {
    Random random = new Random(seed);
    Dop dop = new Dop();
    dop.add(0, 0, 1);
    dop.clear();
    RealMatrix design = MatrixUtils.createRealMatrix(count, 4);
    for (int k = 0; k < count; k++) {
      Vector3D u = new Vector3D(random.nextDouble(2 * Math.PI), random.nextDouble(Math.PI / 2));
      dop.add(u.getX(), u.getY(), u.getZ());
      design.setRow(k, new double[] {-u.getX(), -u.getY(), -u.getZ(), 1});
    }
    RealMatrix q = MatrixUtils.inverse(design.transposeMultiply(design));
    double horizontal = q.getEntry(0, 0) + q.getEntry(1, 1);
    assertThat(dop.solve()).isTrue();
    assertThat(new double[] {dop.gdop(), dop.pdop(), dop.hdop(), dop.vdop(), dop.tdop()})
        .containsExactly(
            DoubleStream.of(
                    q.getTrace(),
                    horizontal + q.getEntry(2, 2),
                    horizontal,
                    q.getEntry(2, 2),
                    q.getEntry(3, 3))
                .map(Math::sqrt)
                .toArray(),
            within(1e-7 * dop.gdop()));
  }

  @Test
  void satellitesAtOneElevationAreSingular() {
    Dop dop = new Dop();
    for (int k = 0; k < 7; k++) {
      Vector3D u = new Vector3D(k, 0.7);
      dop.add(u.getX(), u.getY(), u.getZ());
      assertThat(dop.solve()).isFalse();
    }
  }
}
