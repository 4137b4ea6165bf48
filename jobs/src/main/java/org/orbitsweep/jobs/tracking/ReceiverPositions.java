package org.orbitsweep.jobs.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.geodesy.gnss.BroadcastEphemeris;
import org.orbitsweep.engine.geodesy.gnss.GnssSystem;
import org.orbitsweep.engine.geodesy.gnss.GpsTime;
import org.orbitsweep.engine.geodesy.gnss.NavigationData;
import org.orbitsweep.engine.geodesy.gnss.PointPositioning;
import org.orbitsweep.engine.geodesy.gnss.PositionSolution;
import org.orbitsweep.engine.geodesy.gnss.PseudorangeEpoch;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.RinexObservations;
import org.orbitsweep.jobs.print.Heading;

/** A receiver's positions, from its observation file and the navigation files of the same hours. */
public final class ReceiverPositions {
  private static final List<Heading> SIGMAS =
      PrintedTable.headings(3, "sigma_x_m", "sigma_y_m", "sigma_z_m");

  private record Epoch(Instant time, PositionSolution.Located found) {}

  private final String name;
  private final List<Epoch> epochs = new ArrayList<>();

  /**
   * Solves every epoch. Warns with the number of epochs that fail, and refuses the file if all do.
   */
  public ReceiverPositions(
      InputFile file,
      NavigationData broadcasts,
      PointPositioning receiver,
      Consumer<String> warnings) {
    RinexObservations observations = RinexObservations.read(file, warnings);
    name = observations.marker().orElse(TrackingColumns.stem(file.name()));
    Map<PositionSolution.Failure, Integer> gaps = new EnumMap<>(PositionSolution.Failure.class);
    for (PseudorangeEpoch epoch : observations.epochs()) {
      PositionSolution solution = receiver.solve(epoch, broadcasts);
      if (solution instanceof PositionSolution.Located found) {
        epochs.add(new Epoch(GpsTime.toUtc(epoch.time()), found));
      } else {
        gaps.merge((PositionSolution.Failure) solution, 1, Integer::sum);
      }
    }
    String reasons =
        gaps.entrySet().stream()
            .map(gap -> gap.getValue() + " " + reason(gap.getKey(), receiver))
            .collect(Collectors.joining("; "));
    if (epochs.isEmpty()) {
      checkRecords(file.place(1), observations.epochs(), broadcasts, receiver);
      throw file.place(1)
          .error(
              "no epoch gives a position: "
                  + reasons
                  + ". Check --systems, --min-elevation-deg, --max-gdop and --ionosphere against the files.");
    }
    if (!gaps.isEmpty()) {
      warnings.accept(
          file.name()
              + ": of "
              + observations.epochs().size()
              + " epochs, these are left out: "
              + reasons
              + ".");
    }
  }

  /** A row for each epoch. */
  public PrintedTable byEpoch() {
    PrintedTable sheet =
        PrintedTable.under(
            TrackingColumns.TIME,
            TrackingColumns.PLACE,
            PrintedTable.headings(
                2, "clock_m", "satellites", "gdop", "pdop", "hdop", "vdop", "tdop"),
            PrintedTable.headings(3, "sigma_m"),
            SIGMAS);
    for (Epoch epoch : epochs) {
      PositionSolution.Located found = epoch.found();
      double sigma = found.sigma().orElse(Double.NaN);
      sheet.add(
          epoch.time(),
          found.position(),
          PrintedTable.geodetic(found.position(), Ellipsoid.WGS84),
          found.clock(),
          found.satellites(),
          new double[] {found.gdop(), found.pdop(), found.hdop(), found.vdop(), found.tdop()},
          sigma,
          found.dilution().scalarMultiply(sigma));
    }
    return sheet;
  }

  /** One row: the mean position, and the standard deviation of the epochs about it. */
  public PrintedTable mean() {
    List<Vector3D> positions = epochs.stream().map(epoch -> epoch.found().position()).toList();
    Vector3D mean =
        positions.stream()
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1.0 / positions.size());
    double[] scatter =
        Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
            .mapToDouble(
                axis ->
                    positions.stream()
                        .mapToDouble(p -> Math.pow(p.subtract(mean).dotProduct(axis), 2))
                        .sum())
            .map(squares -> Math.sqrt(squares / (positions.size() - 1)))
            .toArray();
    PrintedTable sheet =
        PrintedTable.under(
            TrackingColumns.NAME, TrackingColumns.PLACE, List.of(Heading.of("epochs")), SIGMAS);
    sheet.add(name, mean, PrintedTable.geodetic(mean, Ellipsoid.WGS84), positions.size(), scatter);
    return sheet;
  }

  private static String reason(PositionSolution.Failure gap, PointPositioning receiver) {
    return switch (gap) {
      case NO_RECORDS -> "with no healthy navigation record near their time";
      case TOO_FEW_SATELLITES ->
          "with too few satellites" + (receiver.dualFrequency() ? " that have an L2 code" : "");
      case WEAK_GEOMETRY -> "with a GDOP over " + Range.plain(receiver.maxGdop());
      case NO_CONVERGENCE -> "whose ranges meet at no point";
    };
  }

  /** Refuses files that lack what is needed, or are of different days. */
  private static void checkRecords(
      SourceLine place,
      List<PseudorangeEpoch> observed,
      NavigationData broadcasts,
      PointPositioning receiver) {
    String systems =
        receiver.systems().stream().sorted().map(Enum::name).collect(Collectors.joining(" or "));
    if (observed.stream()
        .flatMap(epoch -> epoch.pseudoranges().stream())
        .noneMatch(
            code ->
                GnssSystem.ofLetter(code.satellite().charAt(0))
                    .filter(receiver.systems()::contains)
                    .isPresent())) {
      throw place.error(
          "the file has no L1 code range of "
              + systems
              + ". Check --systems, or give another file.");
    }
    List<BroadcastEphemeris> records =
        broadcasts.all().filter(record -> receiver.systems().contains(record.system())).toList();
    if (records.isEmpty()) {
      throw place.error(
          "the navigation files have no healthy record of "
              + systems
              + ". Add one that has, or change --systems.");
    }
    double from = observed.stream().mapToDouble(PseudorangeEpoch::time).min().orElseThrow();
    double to = observed.stream().mapToDouble(PseudorangeEpoch::time).max().orElseThrow();
    if (records.stream()
        .noneMatch(
            r ->
                r.epoch() + r.system().validity() >= from
                    && r.epoch() - r.system().validity() <= to)) {
      double[] times = records.stream().mapToDouble(BroadcastEphemeris::epoch).sorted().toArray();
      throw place.error(
          "the observations run from "
              + span(from, to)
              + ", but the navigation records from "
              + span(times[0], times[times.length - 1])
              + ". Give the navigation file of the same day.");
    }
  }

  private static String span(double from, double to) {
    return GpsTime.toUtc(from) + " to " + GpsTime.toUtc(to);
  }
}
