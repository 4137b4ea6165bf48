package org.orbitsweep.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.link.Transmitter;

/** The satellites of a design, by id. */
public final class Constellation implements Subject {
  /**
   * The satellites in [first, end), which the scenario lists together.
   *
   * @param name "" if the entry has none
   */
  public record Entry(String name, int first, int end) {}

  private final List<SatelliteDefinition> satellites;
  private final List<Entry> entries;
  private final Orbits orbits;
  private final SensorSets sensors;

  // Made when they are first needed, since most designs have no stations. Threads that race to
  // make them get equal values.
  private @Nullable BySatellite<Transmitter> transmitters;
  private @Nullable BySatellite<Double> priorities;
  private @Nullable BySatellite<ImagingSystem> imagingSystems;

  /** A constellation of one nameless entry. */
  public Constellation(List<SatelliteDefinition> satellites) {
    this(satellites, List.of(new Entry("", 0, satellites.size())));
  }

  public Constellation(List<SatelliteDefinition> satellites, List<Entry> entries) {
    this.entries = List.copyOf(entries);
    this.satellites = List.copyOf(satellites);
    orbits = new Orbits(satellites.stream().map(SatelliteDefinition::satellite).toList());
    sensors = new SensorSets(satellites.stream().map(SatelliteDefinition::sensors).toList());
  }

  public int size() {
    return satellites.size();
  }

  /** In the order of the scenario. An entry is empty if earlier entries list all its satellites. */
  public List<Entry> entries() {
    return entries;
  }

  public SatelliteDefinition get(int id) {
    return satellites.get(id);
  }

  @Override
  public List<SatelliteDefinition> satellites() {
    return satellites;
  }

  @Override
  public Orbits orbits() {
    return orbits;
  }

  @Override
  public SensorSets sensors() {
    return sensors;
  }

  public BySatellite<Transmitter> transmitters() {
    if (transmitters == null) {
      transmitters = new BySatellite<>(satellites, each -> each.downlink().transmitter());
    }
    return transmitters;
  }

  public BySatellite<Double> priorities() {
    if (priorities == null) {
      priorities = new BySatellite<>(satellites, each -> each.downlink().priority());
    }
    return priorities;
  }

  public BySatellite<ImagingSystem> imagingSystems() {
    if (imagingSystems == null) {
      imagingSystems = new BySatellite<>(satellites, SatelliteDefinition::imaging);
    }
    return imagingSystems;
  }

  public boolean hasSensors() {
    return !sensors.isEmpty();
  }
}
