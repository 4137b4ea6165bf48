package org.orbitsweep.engine.model;

import java.util.List;

/** What a design simulates: particular satellites, or the statistics of a kind of orbit. */
public sealed interface Subject permits Constellation, Ensemble {

  /** The satellites that have ids. An ensemble draws its own, and has none here. */
  List<SatelliteDefinition> satellites();

  /** How those satellites move. */
  Orbits orbits();

  /** What those satellites see with. */
  SensorSets sensors();
}
