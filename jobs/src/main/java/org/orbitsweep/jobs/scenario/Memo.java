package org.orbitsweep.jobs.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the latest results of reading a part of a scenario. Most designs of a sweep share most
 * parts, and they come in order, so a few are enough.
 */
final class Memo<T> {
  private static final int KEPT = 4;

  private final Map<Object, T> kept = new LinkedHashMap<>();

  /** With {@code trusted} false, it reads again even what it has. */
  synchronized T get(Object key, Supplier<T> reader, boolean trusted) {
    T value = kept.remove(key);
    if (value == null || !trusted) {
      value = reader.get();
    }
    kept.put(key, value);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return value;
  }
}
