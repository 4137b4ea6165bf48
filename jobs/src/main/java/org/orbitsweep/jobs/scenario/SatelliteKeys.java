package org.orbitsweep.jobs.scenario;

import static org.orbitsweep.jobs.scenario.CatalogueKeys.FILE;

import java.util.ArrayList;
import java.util.List;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.jobs.input.InputLimits;

/** The entries of {@code satellites}. */
final class SatelliteKeys {
  private static final Key<String> NAME = Key.of("name", Types.TEXT);
  private static final Key<Section> ORBIT = Key.of("orbit", OrbitKeys.ORBIT);
  private static final Key<Section> STATE = Key.of("state", StateKeys.LAYOUT);

  private static final Key<Section> WALKER = Key.of("walker", WalkerKeys.TYPE);
  private static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);

  private static final Key<List<Section>> SENSORS = Key.list("sensors", SensorKeys.LAYOUT);

  static final Layout LAYOUT =
      Layout.of(NAME, ORBIT, STATE, WALKER, DYNAMICS, SENSORS)
          .with(CatalogueKeys.LAYOUT)
          .with(DynamicsKeys.BODY);

  private final Window window;
  private final Ellipsoid shape;
  private final Section dynamics;
  private final Inputs inputs;
  private final List<SatelliteDefinition> members = new ArrayList<>();

  SatelliteKeys(Window window, Ellipsoid shape, Section dynamics, Inputs inputs) {
    this.window = window;
    this.shape = shape;
    this.dynamics = dynamics;
    this.inputs = inputs;
  }

  List<SatelliteDefinition> read(List<Section> entries) {

    DynamicsKeys.check(dynamics, window, inputs);
    for (Section entry : entries) {
      entry.oneOf(ORBIT, STATE, FILE);
      int first = members.size();
      if (entry.has(FILE)) {
        readFile(entry);
      } else {
        readDescribed(entry);
      }
      List<Sensor> sensors = entry.get(SENSORS).stream().map(SensorKeys::read).toList();
      if (sensors.size() > Sensor.MOST) {
        throw entry.error(
            SENSORS,
            "are "
                + sensors.size()
                + ", over the limit of "
                + Sensor.MOST
                + " on a satellite. Use fewer.");
      }
      if (!sensors.isEmpty()) {
        members.subList(first, members.size()).replaceAll(member -> member.carrying(sensors));
      }
    }
    return members;
  }

  private void readDescribed(Section entry) {
    entry.forbid("anything but a file", CatalogueKeys.LAYOUT.keys().toArray(Key<?>[]::new));
    String name = entry.find(NAME).orElse("satellite-" + members.size());
    Dynamics motion = dynamicsOf(entry).forOrbits();
    if (entry.has(STATE)) {
      entry.forbid("a state, only with an orbit", WALKER);
      OrbitDefinition state = StateKeys.read(entry.get(STATE), window, shape);
      members.add(new SatelliteDefinition(new Satellite(state, motion), name, null, null, null));
      return;
    }
    entry.find(WALKER).ifPresent(walker -> WalkerKeys.passInclination(walker, entry.get(ORBIT)));
    OrbitDefinition.Keplerian orbit = OrbitKeys.orbit(entry.get(ORBIT), window, shape);
    if (!entry.has(WALKER)) {
      members.add(new SatelliteDefinition(new Satellite(orbit, motion), name, null, null, null));
      return;
    }
    WalkerPattern walker = WalkerKeys.read(entry.get(WALKER));
    makeRoom(entry, WALKER, (long) walker.planes() * walker.perPlane());
    for (int plane = 0; plane < walker.planes(); plane++) {
      for (int slot = 0; slot < walker.perPlane(); slot++) {
        OrbitDefinition placed =
            new OrbitDefinition.Keplerian(
                orbit.epoch(),
                orbit.frame(),
                walker.elementsOf(orbit.elements(), plane, slot),
                orbit.mean());
        members.add(
            new SatelliteDefinition(
                new Satellite(placed, motion), name + "-" + plane + "-" + slot, null, plane, slot));
      }
    }
  }

  private void readFile(Section entry) {
    entry.forbid("a file, only with an orbit", WALKER);

    List<SatelliteDefinition> read =
        CatalogueKeys.read(entry, entry.find(NAME), dynamicsOf(entry), window, shape, inputs);
    makeRoom(entry, FILE, read.size());
    members.addAll(read);
  }

  private DynamicsKeys dynamicsOf(Section entry) {
    return new DynamicsKeys(dynamics, entry.get(DYNAMICS), entry, window, inputs);
  }

  private void makeRoom(Section entry, Key<?> key, long more) {
    long total = members.size() + more;
    if (total > InputLimits.SATELLITES) {
      throw entry.error(
          key,
          "makes "
              + total
              + " satellites, over the limit of "
              + InputLimits.SATELLITES
              + ". Use fewer.");
    }
  }
}
