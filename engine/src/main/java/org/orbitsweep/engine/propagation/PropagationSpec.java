package org.orbitsweep.engine.propagation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.orbitsweep.engine.earth.Environment;

/**
 * All that decides the arcs and states of a {@link Fleet}, and so the key under which a fleet may
 * be shared: equal specs give equal arcs.
 *
 * <p>Everything within is immutable. The large tables (the Earth's rotation, leap seconds, a
 * gravity field, space weather) are equal only to themselves, so a copy of one can cost a second
 * propagation, but cannot give a design another's arcs. All else is compared by value.
 *
 * @param satellites the satellites to fly, numbered from 0 in this order
 * @param service by number, the intervals of the satellites that do not always serve
 */
public record PropagationSpec(
    Environment environment, List<Satellite> satellites, Map<Integer, ServiceIntervals> service) {

  public PropagationSpec {
    satellites = List.copyOf(satellites);
    Map<Integer, ServiceIntervals> limited = new HashMap<>(service);
    limited.values().removeIf(ServiceIntervals.ALWAYS::equals);
    for (int satellite : limited.keySet()) {
      Objects.checkIndex(satellite, satellites.size());
    }
    service = Map.copyOf(limited);
  }

  /** Satellites that always serve. */
  public PropagationSpec(Environment environment, List<Satellite> satellites) {
    this(environment, satellites, Map.of());
  }

  public ServiceIntervals serviceOf(int satellite) {
    return service.getOrDefault(satellite, ServiceIntervals.ALWAYS);
  }
}
