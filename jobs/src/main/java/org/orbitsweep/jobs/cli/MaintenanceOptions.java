package org.orbitsweep.jobs.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.NrlmsiseAtmosphere;
import org.orbitsweep.engine.earth.SimpleAtmosphere;
import org.orbitsweep.engine.earth.SpaceWeather;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.orbitdesign.AltitudeMaintenance;
import org.orbitsweep.engine.orbitdesign.CircularOrbit;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.earth.SpaceWeatherFile;
import org.orbitsweep.jobs.input.text.InputFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code design} that concern holding the altitude. */
final class MaintenanceOptions {
  private static final Range POSITIVE = new Range(1e-6, 1e9, "Give a positive number.");

  private enum Drag {
    SIMPLE,
    NRLMSISE00
  }

  @Option(
      names = "--band-m",
      paramLabel = "M",
      description = "The height of the band in which the altitude is held.")
  private @Nullable String band;

  @Option(
      names = "--decay-m-per-day",
      paramLabel = "M",
      description = "The altitude lost in a day.")
  private @Nullable String decay;

  @Option(
      names = "--area-m2",
      paramLabel = "M2",
      description = "The area facing the air, in place of a decay rate.")
  private @Nullable String area;

  @Option(names = "--mass-kg", paramLabel = "KG", description = "The mass at the start.")
  private @Nullable String mass;

  @Option(names = "--exhaust-velocity-m-s", paramLabel = "M/S", description = "The engine's.")
  private @Nullable String exhaustVelocity;

  @Option(names = "--drag-coefficient", paramLabel = "CD", description = "Default: 2.2.")
  private String dragCoefficient = "2.2";

  @Option(
      names = "--drag",
      paramLabel = "MODEL",
      description = "The density: simple (the default) or nrlmsise00.")
  private Drag drag = Drag.SIMPLE;

  @Option(names = "--density-scale", paramLabel = "K", description = "Multiplies the density.")
  private String densityScale = "1";

  @Option(
      names = "--space-weather-file",
      paramLabel = "FILE",
      description = "CelesTrak's, for nrlmsise00.")
  private @Nullable Path spaceWeatherFile;

  @Option(names = "--start", paramLabel = "DATE", description = "The first day, for nrlmsise00.")
  private @Nullable LocalDate start;

  private @Nullable SpaceWeather weather;

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private final Set<String> warned = new HashSet<>();

  boolean areGiven() {
    return Stream.of(band, decay, area, mass, exhaustVelocity, spaceWeatherFile, start)
        .anyMatch(Objects::nonNull);
  }

  /** The span is in seconds. */
  AltitudeMaintenance of(CircularOrbit orbit, double span) {
    if ((decay == null) == (area == null)) {
      throw new BadInput("Upkeep needs either --decay-m-per-day or --area-m2. Give one of them.");
    }
    double rate =
        decay != null
            ? NumberRange.one("--decay-m-per-day", decay, Range.of(0, 1e6)) / 86_400
            : AltitudeMaintenance.decayRate(
                orbit,
                density(orbit, span) * needed("--density-scale", densityScale),
                needed("--drag-coefficient", dragCoefficient)
                    * needed("--area-m2", area)
                    / needed("--mass-kg", mass));
    return new AltitudeMaintenance(orbit, needed("--band-m", band), rate, span);
  }

  boolean givePropellant() {
    return exhaustVelocity != null;
  }

  double propellant(AltitudeMaintenance maintenance) {
    return maintenance.propellant(
        needed("--mass-kg", mass), needed("--exhaust-velocity-m-s", exhaustVelocity));
  }

  private double density(CircularOrbit orbit, double span) {
    if (drag == Drag.SIMPLE) {
      if (spaceWeatherFile != null || start != null) {
        throw new BadInput(
            "--space-weather-file and --start serve NRLMSISE-00 alone. Add --drag nrlmsise00, or remove them.");
      }
      return SimpleAtmosphere.density(orbit.altitude());
    }
    if (spaceWeatherFile == null || start == null) {
      throw new BadInput("--drag nrlmsise00 needs --space-weather-file and --start. Add them.");
    }
    if (weather == null) {
      weather = SpaceWeatherFile.read(InputFile.read(spaceWeatherFile, BadInput::new));
    }
    Window window =
        new Window(
            start.atStartOfDay().toInstant(ZoneOffset.UTC),
            Math.round(span * 1e6),
            LeapSeconds.BUILT_IN);
    if (window.start().isBefore(weather.from()) || window.end().isAfter(weather.until())) {
      throw new BadInput(
          "--start "
              + start
              + " and --days reach outside "
              + spaceWeatherFile
              + ", which runs from "
              + weather.from()
              + " to "
              + weather.until()
              + ". Choose days within it.");
    }
    SpaceWeatherFile.warnOfBursts(
        weather, spaceWeatherFile.toString(), window.start(), window.end(), this::warnOnce);
    return AltitudeMaintenance.meanDensity(orbit, new NrlmsiseAtmosphere(weather, window), span);
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      command.commandLine().getErr().println("warning: " + warning);
    }
  }

  private static double needed(String option, @Nullable String text) {
    if (text == null) {
      throw new BadInput("Upkeep needs " + option + " too. Add it.");
    }
    return NumberRange.one(option, text, POSITIVE);
  }
}
