package org.orbitsweep.engine.study.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.table.Bounds;

class ExpressionTest {
  private static final double[] VALUES = {-7, -2, -1, -0.5, 0, 0.25, 1, 2, 3, 800};

  @Property(tries = 5000, seed = "11")
  void boundsHoldTheValueAtAnyPointWithinTheInputsBounds(@ForAll long seed) {
    Random random = new Random(seed);
    double[] point = {pick(random), pick(random)};
    Bounds[] bounds =
        Arrays.stream(point)
            .mapToObj(value -> Bounds.of(value - reach(random), value + reach(random)))
            .toArray(Bounds[]::new);
    Expression expression = draw(random, 3);

    double value = expression.value(point);
    Bounds proved = expression.bounds(bounds);

    assertThat(value < proved.least() || value > proved.greatest())
        .as("%s is %s, outside %s for %s", expression, value, proved, List.of(bounds))
        .isFalse();
  }

  @Test
  void costIsBoundedByItsOpenFigure() {
    Expression sum =
        new Expression.Binary(
            BinaryOperation.ADD,
            new Expression.Slot(0),
            new Expression.Binary(
                BinaryOperation.DIVIDE, new Expression.Slot(1), new Expression.Constant(60)));
    assertThat(
            sum.bounds(new Bounds[] {Bounds.exactly(24), Bounds.of(120, Double.POSITIVE_INFINITY)}))
        .isEqualTo(Bounds.of(26, Double.POSITIVE_INFINITY));
  }

  private static double pick(Random random) {
    return VALUES[random.nextInt(VALUES.length)];
  }

  private static double reach(Random random) {
    return new double[] {0, 0, Math.abs(pick(random)), Double.POSITIVE_INFINITY}[random.nextInt(4)];
  }

  private static Expression draw(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 2 : 7);
    if (kind < 2) {
      return kind == 0
          ? new Expression.Constant(pick(random))
          : new Expression.Slot(random.nextInt(2));
    }
    UnaryOperation[] unary = UnaryOperation.values();
    BinaryOperation[] binary = BinaryOperation.values();
    return kind < 4
        ? new Expression.Unary(unary[random.nextInt(unary.length)], draw(random, depth - 1))
        : new Expression.Binary(
            binary[random.nextInt(binary.length)],
            draw(random, depth - 1),
            draw(random, depth - 1));
  }
}
