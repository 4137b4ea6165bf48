package org.orbitsweep.engine.model;

import java.util.List;

/** The satellites of a design, by id. */
public final class Constellation implements Subject {
  private final List<SatelliteDefinition> satellites;
  private final Orbits orbits;
  private final SensorSets sensors;

  public Constellation(List<SatelliteDefinition> satellites) {
    this.satellites = List.copyOf(satellites);
    orbits = new Orbits(satellites.stream().map(SatelliteDefinition::satellite).toList());
    sensors = new SensorSets(satellites.stream().map(SatelliteDefinition::sensors).toList());
  }

  public int size() {
    return satellites.size();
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

  public boolean hasSensors() {
    return !sensors.isEmpty();
  }
}
