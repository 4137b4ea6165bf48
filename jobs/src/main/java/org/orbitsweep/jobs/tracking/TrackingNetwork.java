package org.orbitsweep.jobs.tracking;

import static java.lang.Math.toRadians;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orbitsweep.engine.geodesy.tracking.TrackingStation;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.sites.Site;
import org.orbitsweep.jobs.input.table.TableRow;
import org.orbitsweep.jobs.input.text.InputFile;

/** The sites of a tracking network, by name. */
public final class TrackingNetwork {
  private static final Range RANGE_BIAS = new Range(-1e6, 1e6, "Give it in metres.");
  private static final Range ANGLE_BIAS = new Range(-180, 180, "Give it in degrees.");
  private static final int MOST_LISTED = 10;
  private static final List<String> COLUMNS =
      List.of(
          "name",
          "lat_deg",
          "lon_deg",
          "height_m",
          "range_bias_m",
          "azimuth_bias_deg",
          "elevation_bias_deg");

  /** The further columns of a scenario's sites, and of what position and convert print. */
  private static final Pattern EXPECTED =
      Pattern.compile(
          "columns? ('(weight|min_elevation_deg|epochs|(sigma_)?[xyz]_m)',? )+(is|are) not known");

  private final String file;
  private final Map<String, TrackingStation> byName = new LinkedHashMap<>();

  private TrackingNetwork(String file) {
    this.file = file;
  }

  public static TrackingNetwork read(
      InputFile file, GeodeticDatum datum, Consumer<String> warnings) {
    TrackingNetwork stations = new TrackingNetwork(file.name());
    TrackingColumns.read(
        file,
        COLUMNS,
        List.of("lat_deg", "lon_deg"),
        warning -> Optional.of(warning).filter(EXPECTED.asPredicate().negate()).ifPresent(warnings),
        row -> stations.add(row, datum));
    return stations;
  }

  private void add(TableRow row, GeodeticDatum datum) {
    TrackingStation station =
        new TrackingStation(
            TrackingColumns.name(row),
            datum.toItrf().apply(TrackingColumns.place(row, datum.ellipsoid(), Site.HEIGHT)),
            row.number("range_bias_m", RANGE_BIAS, 0),
            toRadians(row.number("azimuth_bias_deg", ANGLE_BIAS, 0)),
            toRadians(row.number("elevation_bias_deg", ANGLE_BIAS, 0)));
    if (byName.putIfAbsent(station.name(), station) != null) {
      throw row.place()
          .error(
              "the site "
                  + BadInput.quote(station.name())
                  + " comes twice. Give each site a name of its own.");
    }
  }

  public TrackingStation first() {
    return byName.values().iterator().next();
  }

  /**
   * The site that has a name. Throws what {@code error} makes of the reason if there is no such
   * site.
   */
  public TrackingStation named(String name, Function<String, BadInput> error) {
    return Optional.ofNullable(byName.get(name))
        .orElseThrow(
            () ->
                error.apply(
                    "the site "
                        + BadInput.quote(name)
                        + " is unknown: "
                        + file
                        + " has "
                        + listing()
                        + ". Correct the name, or add the site there."));
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** The network's only site, if it has just one. A row that names no site uses it. */
  Optional<TrackingStation> only() {
    return byName.size() == 1 ? Optional.of(first()) : Optional.empty();
  }

  private String listing() {
    return byName.keySet().stream()
            .limit(MOST_LISTED)
            .map(BadInput::quote)
            .collect(Collectors.joining(", "))
        + (byName.size() > MOST_LISTED ? " and more" : "");
  }
}
