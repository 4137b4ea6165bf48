package org.orbitsweep.jobs.cli;

import static java.lang.Math.toRadians;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.orbitsweep.engine.geodesy.gnss.GnssSystem;
import org.orbitsweep.engine.geodesy.gnss.KlobucharModel;
import org.orbitsweep.engine.geodesy.gnss.NavigationData;
import org.orbitsweep.engine.geodesy.gnss.PointPositioning;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.tracking.NavigationFile;
import org.orbitsweep.jobs.tracking.ReceiverPositions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "position", description = "Positions a GPS or GLONASS receiver from RINEX files.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PositionCommand extends TrackingCommand {
  private enum Ionosphere {
    KLOBUCHAR,
    DUAL,
    NONE
  }

  private enum Troposphere {
    SAASTAMOINEN,
    NONE
  }

  @Parameters(
      index = "0",
      paramLabel = "OBSERVATIONS",
      description = "A RINEX 2 or 3 observation file. - is standard input.")
  private Path observations;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAVIGATION",
      description = "RINEX navigation files of the same hours.")
  private List<Path> navigation;

  @Option(
      names = "--systems",
      paramLabel = "LETTERS",
      description = "GR (the default), G for GPS alone or R for GLONASS alone.")
  private String systems = "GR";

  @Option(names = "--min-elevation-deg", paramLabel = "DEG", description = "Default: 15.")
  private double mask = 15;

  @Option(
      names = "--max-gdop",
      paramLabel = "GDOP",
      description = "An epoch with a greater GDOP is left out. Default: 10.")
  private double worstGdop = 10;

  @Option(
      names = "--ionosphere",
      paramLabel = "MODEL",
      description = "klobuchar (the default), dual or none.")
  private Ionosphere ionosphere = Ionosphere.KLOBUCHAR;

  @Option(
      names = "--troposphere",
      paramLabel = "MODEL",
      description = "saastamoinen (the default) or none.")
  private Troposphere troposphere = Troposphere.SAASTAMOINEN;

  @Option(
      names = "--mean",
      description = "Print one row, the mean position, which serves as a site file.")
  private boolean mean;

  @Override
  public Integer call() {
    Set<GnssSystem> chosen = systems();
    double least = toRadians(checked("--min-elevation-deg", mask, 0, 90));
    checked("--max-gdop", worstGdop, 0.1, 1e9);
    InputFile observed = open(observations);
    List<NavigationFile> files =
        navigation.stream().map(path -> NavigationFile.read(open(path), this::warn)).toList();
    NavigationData broadcasts = new NavigationData();
    files.forEach(file -> broadcasts.addAll(file.broadcasts()));
    PointPositioning receiver =
        new PointPositioning(
            chosen,
            least,
            worstGdop,
            ionosphere == Ionosphere.DUAL,
            model(files),
            troposphere == Troposphere.SAASTAMOINEN);
    ReceiverPositions positions = new ReceiverPositions(observed, broadcasts, receiver, this::warn);
    return print(mean ? positions.mean() : positions.byEpoch());
  }

  private Set<GnssSystem> systems() {
    if (!systems.matches("(?i)G|R|GR|RG")) {
      throw new BadInput(
          "--systems "
              + BadInput.quote(systems)
              + " is not known. Give G for GPS, R for GLONASS, or GR.");
    }
    return systems
        .toUpperCase(Locale.ROOT)
        .chars()
        .mapToObj(letter -> GnssSystem.ofLetter((char) letter).orElseThrow())
        .collect(Collectors.toSet());
  }

  private Optional<KlobucharModel> model(List<NavigationFile> files) {
    if (ionosphere != Ionosphere.KLOBUCHAR) {
      return Optional.empty();
    }
    Optional<KlobucharModel> broadcast =
        files.stream().flatMap(file -> file.ionosphere().stream()).findFirst();
    if (broadcast.isEmpty()) {
      warn(
          "no navigation file has GPS's ionosphere in its header, so only the night's delay is removed. Add one that has, or give --ionosphere dual.");
    }
    return broadcast.or(() -> Optional.of(KlobucharModel.NIGHT));
  }
}
