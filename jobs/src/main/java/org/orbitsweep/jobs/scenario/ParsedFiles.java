package org.orbitsweep.jobs.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What has been made of a scenario's files, kept for as long as its {@link Inputs} are. */
final class ParsedFiles {
  private static final Map<Inputs, Map<Object, Object>> PARSED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ParsedFiles() {}

  static <T> T once(Inputs inputs, Object key, Class<T> type, Supplier<T> parser) {
    Map<Object, Object> parsed =
        PARSED.computeIfAbsent(inputs, unused -> new ConcurrentHashMap<>());
    return type.cast(parsed.computeIfAbsent(key, unused -> parser.get()));
  }
}
