package org.orbitsweep.jobs.scenario.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/**
 * The settings of {@code confirm}, which runs the front again on denser grids and over a longer
 * window.
 *
 * @param density the factor on the points of each grid
 * @param window the factor on the window's length
 */
public record ConfirmationSettings(double density, double window) implements Serializable {
  public static final ConfirmationSettings USUAL = new ConfirmationSettings(16, 3);

  private static final long DAY_MICROS = 86_400_000_000L;
  private static final Key<Double> DENSITY =
      Key.of("density", Types.number(Range.of(1, 1e6)), "16");
  private static final Key<Double> WINDOW = Key.of("window", Types.number(Range.of(1, 1e6)), "3");
  private static final Layout LAYOUT = Layout.of(DENSITY, WINDOW);

  /** True, false, or a section with the factors. */
  static final ValueType<Object> TYPE =
      ((ValueType<Object>)
              (key, node) ->
                  node instanceof Node.Mapping
                      ? LAYOUT.read(key, node)
                      : Types.BOOLEAN.read(key, node))
          .withSchema(Map.of("anyOf", List.of(LAYOUT.schema(), Types.BOOLEAN.schema())));

  static Optional<ConfirmationSettings> of(Object value) {
    if (value instanceof Section factors) {
      return Optional.of(new ConfirmationSettings(factors.get(DENSITY), factors.get(WINDOW)));
    }
    return value.equals(true) ? Optional.of(USUAL) : Optional.empty();
  }

  /** The longer window: a day at least, and within the limit on windows. */
  public Window lengthen(Window written) {
    double micros =
        Math.min(
            InputLimits.SPAN.toSeconds() * 1e6, Math.max(DAY_MICROS, window * written.micros()));
    return new Window(written.start(), (long) micros, written.leapSeconds());
  }
}
