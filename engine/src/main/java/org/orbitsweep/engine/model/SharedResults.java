package org.orbitsweep.engine.model;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.EarthRotation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Environment;
import org.orbitsweep.engine.earth.Window;

/**
 * Results that the designs of one scenario have in common and that are costly to compute, such as
 * the Earth's rotation. The threads of one JVM share it, and it lasts only as long as the scenario.
 */
public final class SharedResults {
  private final Map<Class<?>, Memo<Object>> byType = new ConcurrentHashMap<>();

  /** An immutable result, which is made only if it is not among the latest of its type. */
  public <T> T get(Class<T> type, Object key, Supplier<T> maker) {
    return type.cast(byType.computeIfAbsent(type, unused -> new Memo<>()).get(key, maker::get));
  }

  /** A design's Earth over a window, with its rotation tabulated back to the satellites' epochs. */
  public Environment environment(Design design, Window window) {
    return environment(window, design.shape(), design.orientation(), design.subject().orbits());
  }

  Environment environment(
      Window window, Ellipsoid shape, EarthOrientation orientation, Orbits orbits) {
    List<Instant> epochs = orbits.epochs();
    double earliest = epochs.isEmpty() ? 0 : Math.min(0, window.secondsAt(epochs.get(0)));
    double latest = epochs.isEmpty() ? 0 : Math.max(0, window.secondsAt(epochs.get(1)));
    return get(
        Environment.class,
        List.of(window, shape, orientation, earliest, latest),
        () ->
            new Environment(
                window, shape, new EarthRotation(window, orientation, earliest, latest)));
  }
}
