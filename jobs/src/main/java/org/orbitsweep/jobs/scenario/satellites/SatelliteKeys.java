package org.orbitsweep.jobs.scenario.satellites;

import static org.orbitsweep.jobs.scenario.satellites.CatalogueKeys.FILE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.Downlink;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.orbits.Listing;
import org.orbitsweep.jobs.input.orbits.Listings;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.links.DownlinkKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Layout;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;

/** The entries of {@code satellites}. */
public final class SatelliteKeys {
  private static final Key<String> NAME = Key.of("name", Types.TEXT);
  private static final Key<Section> ORBIT = Key.of("orbit", OrbitKeys.ORBIT);
  private static final Key<Section> STATE = Key.of("state", StateKeys.LAYOUT);

  public static final Key<Section> WALKER = Key.of("walker", WalkerKeys.TYPE);
  private static final Key<Section> DYNAMICS = Key.section("dynamics", DynamicsKeys.LAYOUT);

  public static final Key<List<Section>> SENSORS = Key.list("sensors", SensorKeys.LAYOUT);

  public static final Layout LAYOUT =
      Layout.of(NAME, ORBIT, STATE, WALKER, DYNAMICS, SENSORS)
          .with(DownlinkKeys.LAYOUT)
          .with(ImagingSystemKeys.LAYOUT)
          .with(CatalogueKeys.LAYOUT)
          .with(DynamicsKeys.BODY);

  private final Window window;
  private final Ellipsoid shape;
  private final Section dynamics;
  private final Key<?> visibility;
  private final Inputs inputs;
  private final List<SatelliteDefinition> members = new ArrayList<>();

  /**
   * Starts a constellation.
   *
   * @param visibility the key of an entry's own limits. Their reading needs the stations, so here
   *     they only tell entries apart
   */
  public SatelliteKeys(
      Window window, Ellipsoid shape, Section dynamics, Key<?> visibility, Inputs inputs) {
    this.visibility = visibility;
    this.window = window;
    this.shape = shape;
    this.dynamics = dynamics;
    this.inputs = inputs;
  }

  /**
   * Entries that differ in dynamics, sensors or visibility stay apart, even where they list the
   * same satellite.
   *
   * @param visibility as it is written
   */
  private record Traits(Dynamics motion, List<Sensor> sensors, Object visibility) {}

  public Constellation read(List<Section> entries) {
    DynamicsKeys.check(dynamics, window, inputs);
    Map<Section, List<SatelliteDefinition>> fromFiles = readFiles(entries);
    Map<Object, Set<SatelliteDefinition>> byLabel = new HashMap<>();
    List<Constellation.Entry> ids = new ArrayList<>();
    for (Section entry : entries) {
      int first = members.size();
      List<SatelliteDefinition> listed = fromFiles.get(entry);
      if (listed != null) {
        members.addAll(listed);
        dynamicsOf(entry).warnOfLongStep(listed);
        dynamicsOf(entry).warnOfSlowDrag(listed);
      } else {
        readDescribed(entry, sensorsOf(entry));
        // The satellites of a Walker entry differ only in where they are.
        dynamicsOf(entry).warnOfLongStep(members.subList(first, first + 1));
        dynamicsOf(entry).warnOfSlowDrag(members.subList(first, members.size()));
        if (entries.size() > 1 && entry.has(NAME)) {
          dropRepeats(entry, members.subList(first, members.size()), byLabel);
        }
      }
      ids.add(new Constellation.Entry(entry.find(NAME).orElse(""), first, members.size()));
    }
    return new Constellation(members, ids);
  }

  private Object visibilityOf(Section entry) {
    return entry.has(visibility) ? entry.node(visibility).plain() : Map.of();
  }

  /**
   * Reads the entries' files. Keeps a running count of satellites, so that too many are refused
   * before any is built.
   */
  private Map<Section, List<SatelliteDefinition>> readFiles(List<Section> entries) {
    Map<Traits, Map<Section, Listing>> groups = new LinkedHashMap<>();
    long count = 0;
    for (Section entry : entries) {
      Key<?> source = entry.oneOf(ORBIT, STATE, FILE);
      if (entry.has(FILE)) {
        entry.forbid("a file, only with an orbit", WALKER);
        CatalogueKeys.FileEntry read =
            CatalogueKeys.read(
                entry, entry.find(NAME).orElse(""), dynamicsOf(entry), window, shape, inputs);
        groups
            .computeIfAbsent(
                new Traits(read.motion(), sensorsOf(entry), visibilityOf(entry)),
                traits -> new LinkedHashMap<>())
            .put(entry, read.listing());
        count += read.listing().satellites().size();
      } else {
        count +=
            entry
                .find(WALKER)
                .map(WalkerKeys::read)
                .map(walker -> (long) walker.planes() * walker.perPlane())
                .orElse(1L);
      }
      if (count > InputLimits.SATELLITES) {
        throw entry.error(
            entry.has(WALKER) ? WALKER : source,
            "makes "
                + count
                + " satellites, over the limit of "
                + InputLimits.SATELLITES
                + ". Use fewer.");
      }
    }
    Map<Section, List<SatelliteDefinition>> satellites = new HashMap<>();
    groups.forEach(
        (traits, listings) -> {
          // Numerical integration needs only the ephemeris's state at the window's start.
          double needed = traits.motion().model() == Dynamics.Model.RK4 ? 0 : window.seconds();
          Iterator<Listing> merged =
              Listings.merge(List.copyOf(listings.values()), window, needed, inputs::warn)
                  .iterator();
          listings
              .keySet()
              .forEach(
                  entry ->
                      satellites.put(
                          entry,
                          CatalogueKeys.members(
                              merged.next(),
                              traits.motion(),
                              traits.sensors(),
                              downlinkOf(entry),
                              ImagingSystemKeys.read(entry))));
        });
    return satellites;
  }

  /**
   * Drops an entry that was pasted twice, which has the same name too. Satellites that only share
   * an orbit stay.
   */
  private void dropRepeats(
      Section entry,
      List<SatelliteDefinition> added,
      Map<Object, Set<SatelliteDefinition>> byLabel) {
    Set<SatelliteDefinition> earlier =
        byLabel.computeIfAbsent(
            List.of(entry.get(NAME), visibilityOf(entry)), label -> new HashSet<>());
    if (added.removeIf(earlier::contains)) {
      inputs.warn(
          entry.place(NAME)
              + ": an earlier entry has the name "
              + BadInput.quote(entry.get(NAME))
              + " and the same orbit, and what both list flies once. To fly both, give them different names.");
    }
    earlier.addAll(added);
  }

  private static List<Sensor> sensorsOf(Section entry) {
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
    return sensors;
  }

  private static Downlink downlinkOf(Section entry) {
    return DownlinkKeys.read(entry, entry.find(NAME).orElse(""));
  }

  private void readDescribed(Section entry, List<Sensor> sensors) {
    entry.forbid("anything but a file", CatalogueKeys.LAYOUT.keys().toArray(Key<?>[]::new));
    String name = entry.find(NAME).orElse("satellite-" + members.size());
    Dynamics motion = dynamicsOf(entry).forOrbits();
    Downlink downlink = downlinkOf(entry);
    ImagingSystem imaging = ImagingSystemKeys.read(entry);
    if (entry.has(STATE)) {
      entry.forbid("a state, only with an orbit", WALKER);
      OrbitDefinition state = StateKeys.read(entry.get(STATE), window, shape);
      members.add(
          new SatelliteDefinition(
              new Satellite(state, motion), name, null, null, null, sensors, downlink, imaging));
      return;
    }
    entry.find(WALKER).ifPresent(walker -> WalkerKeys.passInclination(walker, entry.get(ORBIT)));
    OrbitDefinition.Keplerian orbit = OrbitKeys.orbit(entry.get(ORBIT), window, shape);
    if (!entry.has(WALKER)) {
      members.add(
          new SatelliteDefinition(
              new Satellite(orbit, motion), name, null, null, null, sensors, downlink, imaging));
      return;
    }
    WalkerPattern walker = WalkerKeys.read(entry.get(WALKER));

    WalkerKeys.warnOfCollisions(entry.get(WALKER), walker, orbit.elements());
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
                new Satellite(placed, motion),
                name + "-" + plane + "-" + slot,
                null,
                plane,
                slot,
                sensors,
                downlink,
                imaging));
      }
    }
  }

  private DynamicsKeys dynamicsOf(Section entry) {
    return new DynamicsKeys(dynamics, entry.get(DYNAMICS), entry, window, inputs);
  }
}
