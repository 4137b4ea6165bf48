package org.orbitsweep.bench;

import static org.orbitsweep.bench.KaDownlinks.ANTENNA_DIAMETER_M;
import static org.orbitsweep.bench.KaDownlinks.EIRP_DBW;
import static org.orbitsweep.bench.KaDownlinks.NOISE_TEMPERATURE_K;
import static org.orbitsweep.bench.KaDownlinks.RADIO;
import static org.orbitsweep.bench.KaDownlinks.SKY;
import static org.orbitsweep.bench.KaDownlinks.STATIONS;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.ground.rates.Links;
import org.orbitsweep.engine.link.Link;
import org.orbitsweep.engine.link.LinkBudget;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Attenuation;
import org.orbitsweep.engine.link.atmosphere.Climate;
import org.orbitsweep.engine.link.atmosphere.SlantPath;
import org.orbitsweep.engine.model.LinkSpec;
import org.orbitsweep.engine.model.SharedResults;

/**
 * The link budgets of {@link KaDownlinks}, and its contacts' data, beside itur with NumPy. The peer
 * runs first and looks up the climate for both, since it takes the rain's height from its maps
 * alone. Neither side's time includes what is constant at a station. For the data, the product's
 * includes propagation and geometry, and the peer's does not.
 */
final class LinkComparisons {
  /** Both sides work out the same formulas. */
  private static final double TOLERANCE_DB = 1e-6;

  /** Of each contact's data, as the product promises. */
  private static final double TOLERANCE_OF_DATA = 2e-3;

  /**
   * A contact whose link only grazes its lowest threshold carries less than this many seconds of
   * the lowest rate. The peer would need four times the samples for those few, so they count as
   * one.
   */
  private static final double GRAZING_S = 60;

  /** The seconds between samples. The peer's own error is then 0.1%, and at 5 s it is 0.4%. */
  private static final double STEP_S = 3;

  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final int WARM_UPS = 5;
  private static final int RUNS = 3;
  private static final long SHORTEST_RUN_NANOS = 700_000_000;

  /** A moment of a contact, in seconds and metres. */
  private record Sample(int station, int contact, double time, double sinElevation, double range) {}

  /** What the peer was given, and what it gave. */
  private record PeerRun(
      KaDownlinks work,
      List<Sample> samples,
      List<Receiver> receivers,
      Rate rate,
      double[] values) {}

  private final PythonPeers python;
  private final ComparisonTable report;
  private @Nullable PeerRun budgets;
  private @Nullable PeerRun data;

  LinkComparisons(PythonPeers python, ComparisonTable report) {
    this.python = python;
    this.report = report;
  }

  List<Comparison> comparisons() {
    return List.of(
        new Comparison(
            "links/budgets",
            "link budgets at 26 GHz and 99.5% over 36 stations, budgets a second, one core, warm",
            this::timeBudgets,
            "itur with NumPy",
            () -> peerBudgets().rate),
        new Comparison(
            "links/data",
            "the data of those contacts within 0.2%, contacts a second, one core, warm",
            this::timeData,
            "itur with NumPy",
            () -> peerData().rate));
  }

  private PeerRun peerBudgets() {
    if (budgets == null) {
      budgets = runPeer("budgets_itur.py");
    }
    return budgets;
  }

  private PeerRun peerData() {
    if (data == null) {
      data = runPeer("data_itur.py");
    }
    return data;
  }

  private Rate timeBudgets() {
    PeerRun peer = peerBudgets();
    SlantPath[] paths =
        peer.receivers.stream()
            .map(
                receiver ->
                    new SlantPath(
                        RADIO.frequencyGhz(),
                        RADIO.polarization(),
                        receiver.climate(),
                        ANTENNA_DIAMETER_M,
                        SKY))
            .toArray(SlantPath[]::new);
    double[] esN0Db = new double[peer.samples.size()];
    Rate rate =
        time(
            esN0Db.length,
            () -> {
              for (int k = 0; k < esN0Db.length; k++) {
                Sample sample = peer.samples.get(k);
                esN0Db[k] =
                    budget(paths[sample.station], peer.receivers.get(sample.station), sample)
                        .esN0Db();
              }
            });
    report.check("Es/N0 by itur", Agreement.ofDecibels(esN0Db, peer.values, TOLERANCE_DB));
    report.check(
        "The same against the table `links`",
        Agreement.ofDecibels(esN0DbOfRun(peer), peer.values, TOLERANCE_DB));
    return rate;
  }

  /** A {@link Link} takes a line of sight, so the two terms that it adds are repeated here. */
  private static LinkBudget budget(SlantPath path, Receiver receiver, Sample sample) {
    Attenuation attenuation = path.at(sample.sinElevation);
    return new LinkBudget(
        RADIO,
        EIRP_DBW,
        20 * Math.log10(4 * Math.PI * sample.range * RADIO.frequencyHz() / SPEED_OF_LIGHT),
        attenuation,
        receiver.gOverTDbK(),
        10 * Math.log10(1 + attenuation.skyNoiseK() / receiver.noiseTemperatureK()));
  }

  /** By the calls with which a run writes its table. */
  private static double[] esN0DbOfRun(PeerRun peer) {
    KaDownlinks work = peer.work;
    Links links = new Links(work.links(peer.receivers), new SharedResults());
    return work
        .sample(
            STEP_S,
            (contact, sight, time) -> {
              Link link =
                  links.between(work.contacts.satellite(contact), work.contacts.station(contact));
              return Objects.requireNonNull(
                  Objects.requireNonNull(link).stateAt(sight, time).budget());
            })
        .stream()
        .mapToDouble(LinkBudget::esN0Db)
        .toArray();
  }

  private Rate timeData() {
    PeerRun peer = peerData();
    LinkSpec links = peer.work.links(peer.receivers);
    ContactData integrated = peer.work.integrate(links);
    double[] bits = peer.work.byStation().mapToDouble(integrated::bits).toArray();
    report.check(
        "Each contact's data by itur, with those that barely close summed",
        Agreement.ofValues(
            withGrazingSummed(bits, bits),
            withGrazingSummed(peer.values, bits),
            TOLERANCE_OF_DATA));
    return time(peer.work.contacts.size(), () -> peer.work.integrate(links));
  }

  /** The contacts' data, and last the sum over those that graze by the product's data. */
  private static double[] withGrazingSummed(double[] bits, double[] ofProduct) {
    if (bits.length != ofProduct.length) {
      return new double[0];
    }
    double least = GRAZING_S * RADIO.symbolsPerSecond() * RADIO.modes().steps().get(0).rate();
    DoubleStream.Builder kept = DoubleStream.builder();
    double grazing = 0;
    for (int k = 0; k < bits.length; k++) {
      if (ofProduct[k] < least) {
        grazing += bits[k];
      } else {
        kept.add(bits[k]);
      }
    }
    return kept.add(grazing).build().toArray();
  }

  private static Rate time(int units, Runnable work) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    DoubleSupplier run =
        () -> {
          long began = clock.getCurrentThreadCpuTime();
          long nanos = 0;
          int calls = 0;
          for (; nanos < SHORTEST_RUN_NANOS; calls++) {
            work.run();
            nanos = clock.getCurrentThreadCpuTime() - began;
          }
          return 1e9 * units * calls / (double) nanos;
        };
    return Rate.of(DoubleStream.generate(run).skip(WARM_UPS).limit(RUNS).toArray());
  }

  private PeerRun runPeer(String script) {
    KaDownlinks work = new KaDownlinks();
    Sites stations = work.stations;
    List<Sample> samples =
        work.sample(
            STEP_S,
            (contact, sight, time) ->
                new Sample(
                    work.contacts.station(contact),
                    contact,
                    time,
                    sight.sightAt(time).sinElevation(),
                    Math.sqrt(sight.sightAt(time).rangeSquared())));
    try (Scratch folder = new Scratch()) {
      folder.writeTable(
          "stations.csv",
          "lat_deg,lon_deg,height_km,g_over_t_db_k",
          IntStream.range(0, STATIONS)
              .mapToObj(
                  k ->
                      new double[] {
                        stations.latDeg()[k],
                        stations.lonDeg()[k],
                        stations.heightM()[k] / 1e3,
                        work.gOverTDbK(k)
                      }));
      folder.writeTable(
          "samples.csv",
          "station,contact,time_s,elevation_deg,range_m",
          samples.stream()
              .map(
                  each ->
                      new double[] {
                        each.station,
                        each.contact,
                        each.time,
                        Math.toDegrees(Math.asin(each.sinElevation)),
                        each.range
                      }));
      folder.writeTable(
          "modes.csv",
          "es_n0_db,bits_per_symbol",
          RADIO.modes().steps().stream().map(mode -> new double[] {mode.threshold(), mode.rate()}));
      Map<String, Double> settings =
          Map.of(
              "frequency_ghz", RADIO.frequencyGhz(),
              "eirp_dbw", EIRP_DBW,
              "symbols_per_s", RADIO.symbolsPerSecond(),
              "losses_db", RADIO.lossesDb(),
              "exceeded_percent", SKY.exceededPercent(),
              "antenna_diameter_m", ANTENNA_DIAMETER_M,
              "noise_temperature_k", NOISE_TEMPERATURE_K);
      PythonPeers.Answer answer = python.run(script, folder, settings, "itur");
      List<double[]> climates = folder.readTable("climates.csv");
      return new PeerRun(
          work,
          samples,
          IntStream.range(0, STATIONS).mapToObj(k -> receiver(work, k, climates.get(k))).toList(),
          answer.rate(),
          answer.rows().stream().mapToDouble(row -> row[0]).toArray());
    }
  }

  /** Takes a row of climates.csv, whose columns are in the order of a climate's. */
  private static Receiver receiver(KaDownlinks work, int station, double[] climate) {
    return new Receiver(
        Double.NaN,
        work.gOverTDbK(station),
        NOISE_TEMPERATURE_K,
        ANTENNA_DIAMETER_M,
        new Climate(
            work.stations.latDeg()[station],
            work.stations.heightM()[station] / 1e3,
            climate[0],
            climate[1],
            climate[2],
            climate[3],
            climate[4]));
  }
}
