package org.orbitsweep.engine.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VariableTest {
  @Property(tries = 3000, seed = "4")
  void continuousValueIsItsCoordinateToTenDigits(@ForAll long seed) {
    Random random = new Random(seed);
    double digits =
        new double[] {0, 1e9, 1e10 - 0.25, random.nextInt() + 0.5, random.nextGaussian() * 1e10}
            [random.nextInt(5)];
    double[] point = {digits * Math.pow(10, random.nextInt(-35, 8))};
    BigDecimal expected = new BigDecimal(point[0]).round(new MathContext(10));
    Variable variable = new Variable.Continuous("x", 0, 1);

    assertThat(variable.text(point, 0)).isEqualTo(expected.stripTrailingZeros().toPlainString());
    assertThat(variable.number(point, 0)).isEqualTo(Double.parseDouble(expected.toString()));
  }
}
