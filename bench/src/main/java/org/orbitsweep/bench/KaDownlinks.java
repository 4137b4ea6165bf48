package org.orbitsweep.bench;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.ground.contacts.ContactWalk;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.contacts.ContactsStage;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.ground.rates.DataStage;
import org.orbitsweep.engine.earth.EarthGravity;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.link.DvbModes;
import org.orbitsweep.engine.link.EirpPattern;
import org.orbitsweep.engine.link.Radio;
import org.orbitsweep.engine.link.RateSteps;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Polarization;
import org.orbitsweep.engine.link.atmosphere.Sky;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.ConstellationService;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Downlink;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.LinkSpec;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.orbit.WalkerPattern;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Visibility;

/** A day's contacts of 24 polar satellites at 26 GHz, with 36 stations from 78° S to 78° N. */
final class KaDownlinks {
  static final int STATIONS = 36;
  static final double EIRP_DBW = 36;
  static final double ANTENNA_DIAMETER_M = 4;
  static final double NOISE_TEMPERATURE_K = 200;
  static final Sky SKY = Sky.atAvailability(0.995);
  static final Radio RADIO =
      new Radio(
          26e9,
          EirpPattern.steered(EIRP_DBW),
          500e6,
          RateSteps.bestOf(DvbModes.S2),
          2.5,
          Polarization.CIRCULAR);

  private static final double MASK_DEG = 10;
  private static final int PLANES = 6;
  private static final int PER_PLANE = 4;

  /** Takes something of a contact at a time in seconds since the window's start. */
  interface Probe<T> {
    T at(int contact, LineOfSight sight, double time);
  }

  final Sites stations = stations();
  private final Design design = design(stations);
  private final ContactsStage search = ContactsStage.of(design);
  private final SharedResults shared = new SharedResults();
  final Contacts contacts = search.makeShare(context(Products.NONE), 0, 1);

  /** A wetter latitude has a better station, so that most contacts go through several modes. */
  double gOverTDbK(int station) {
    return 24 + 16 * Math.pow(Math.cos(Math.toRadians(stations.latDeg()[station])), 4);
  }

  LinkSpec links(List<Receiver> receivers) {
    return new LinkSpec(design.constellation().transmitters(), receivers, SKY);
  }

  /** The contacts' numbers, station by station. */
  IntStream byStation() {
    return IntStream.range(0, contacts.size())
        .boxed()
        .sorted(Comparator.comparingInt(contacts::station))
        .mapToInt(Integer::intValue);
  }

  /**
   * Samples each contact at its ends, and at equal steps between them of at most some seconds. The
   * samples are in the order of {@link #byStation}, and then of time.
   */
  <T> List<T> sample(double longestStep, Probe<T> probe) {
    List<List<T>> byContact =
        IntStream.range(0, contacts.size())
            .<List<T>>mapToObj(contact -> new ArrayList<>())
            .toList();
    ContactWalk.Visitor sampler =
        (contact, sight, from, to) -> {
          long start = contacts.start(contact);
          long micros = contacts.end(contact) - start;
          long steps = (long) Math.ceil(micros / 1e6 / longestStep);
          List<T> taken = byContact.get(contact);
          while (taken.size() <= steps) {
            long time = start + micros * taken.size() / steps;
            if (time > to) {
              break;
            }
            taken.add(probe.at(contact, sight, time / 1e6));
          }
        };
    new ContactWalk(search.search(), contacts, 0, PLANES * PER_PLANE, shared, Kernels.fastest())
        .run(sampler, share -> {});
    return byStation().mapToObj(byContact::get).flatMap(List::stream).toList();
  }

  /** Integrates each contact's data as a run does, which flies the satellites again. */
  ContactData integrate(LinkSpec links) {
    Products found =
        new Products() {
          @Override
          @SuppressWarnings("unchecked") // The stage's only input is the search for contacts.
          public <P extends Serializable> P of(Stage<P> stage) {
            return (P) contacts;
          }
        };
    return new DataStage(search, links).makeShare(context(found), 0, 1);
  }

  private StageContext context(Products inputs) {
    return new StageContext(Kernels.fastest(), shared, inputs, share -> {});
  }

  private static Sites stations() {
    Sites.Builder stations = new Sites.Builder();
    for (int k = 0; k < STATIONS; k++) {
      stations.add(-78 + 156.0 * k / (STATIONS - 1), 137.5 * k, 100 * (k % 4), 1, MASK_DEG);
    }
    return stations.build();
  }

  /** Its stations have no receivers, since their climate is the peer's to look up. */
  private static Design design(Sites stations) {
    int[] groups = new int[STATIONS];
    Arrays.fill(groups, SiteCatalogue.NO_GROUP);
    int[] antennas = new int[STATIONS];
    Arrays.fill(antennas, 1);
    BitSet active = new BitSet();
    active.set(0, STATIONS);
    SiteCatalogue places =
        new SiteCatalogue(stations, Collections.nCopies(STATIONS, ""), Map.of(), List.of(), groups);
    return new Design(
        0,
        Shell.environment().window(),
        Ellipsoid.WGS84,
        EarthOrientation.NONE,
        new Constellation(
            IntStream.range(0, PLANES * PER_PLANE).mapToObj(KaDownlinks::satellite).toList()),
        ConstellationService.ALWAYS,
        SiteCatalogue.NONE,
        new StationCatalogue(places, antennas, List.of(), SKY),
        active,
        MASK_DEG,
        Visibility.NONE);
  }

  private static SatelliteDefinition satellite(int id) {
    KeplerianElements orbit =
        new WalkerPattern(PLANES, PER_PLANE, 1, 2 * Math.PI / PLANES)
            .elementsOf(
                new KeplerianElements(
                    EarthGravity.RADIUS + 550e3, 0, Math.toRadians(97.6), 0, 0, 0),
                id / PER_PLANE,
                id % PER_PLANE);
    Satellite satellite =
        new Satellite(
            new OrbitDefinition.Keplerian(Shell.START, InertialFrame.TOD, orbit, true),
            Dynamics.of(Dynamics.Model.RK4));
    return new SatelliteDefinition(
        satellite,
        "",
        null,
        null,
        null,
        List.of(),
        new Downlink(RADIO, 1, ""),
        ImagingSystem.UNSTATED);
  }
}
