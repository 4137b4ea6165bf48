package org.orbitsweep.engine.geodesy.gnss;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The healthy records of many satellites, each under a name such as G05 or R12. */
public final class NavigationData {
  private final Map<String, NavigableMap<Double, BroadcastEphemeris>> records = new TreeMap<>();

  /** Adds a record, in place of any that the satellite has for the same epoch. */
  public void add(String satellite, BroadcastEphemeris record) {
    records.computeIfAbsent(satellite, name -> new TreeMap<>()).put(record.epoch(), record);
  }

  public void addAll(NavigationData others) {
    others.records.forEach((name, list) -> list.values().forEach(record -> add(name, record)));
  }

  /** The satellites' names, sorted. */
  public List<String> satellites() {
    return List.copyOf(records.keySet());
  }

  public Stream<BroadcastEphemeris> all() {
    return records.values().stream().flatMap(list -> list.values().stream());
  }

  /** The record nearest a time, however far away. Of two equally near records, the later. */
  public Optional<BroadcastEphemeris> nearest(String satellite, double time) {
    NavigableMap<Double, BroadcastEphemeris> own = records.get(satellite);
    if (own == null) {
      return Optional.empty();
    }
    return Stream.of(own.ceilingEntry(time), own.floorEntry(time))
        .filter(Objects::nonNull)
        .map(Map.Entry::getValue)
        .min(Comparator.comparingDouble(record -> Math.abs(record.epoch() - time)));
  }

  /** The nearest record, if it lies within its system's {@link GnssSystem#validity}. */
  public Optional<BroadcastEphemeris> validAt(String satellite, double time) {
    return nearest(satellite, time)
        .filter(record -> Math.abs(record.epoch() - time) <= record.system().validity());
  }
}
