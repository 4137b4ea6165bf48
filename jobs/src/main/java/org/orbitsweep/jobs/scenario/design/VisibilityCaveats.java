package org.orbitsweep.jobs.scenario.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.visibility.Sensor;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.satellites.SatelliteKeys;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Section;

/** Warns where the limits on a satellite's view give it more than they seem to. */
public final class VisibilityCaveats {
  /**
   * In radians. The beam of a radar in stripmap mode is under a degree wide, and spotlight modes
   * seldom squint by more than this.
   */
  private static final double WIDEST_ALONG_TRACK = Math.toRadians(10);

  private static final String THIN_FAN =
      "{shape: rectangle, along_track_half_angle_deg: 0.5, cross_track_half_angle_deg: 80}";

  private VisibilityCaveats() {}

  /** Takes a design of a constellation. */
  public static void warn(Section root, Design design, Inputs inputs) {
    if (design.ownLimits().ranges().isEmpty()
        && !VisibilityKeys.hasKeysOfRadar(root.get(RootKeys.VISIBILITY))) {
      return;
    }
    List<Section> entries = root.get(RootKeys.SATELLITES);
    for (int k = 0; k < entries.size(); k++) {
      Section entry = entries.get(k);
      Constellation.Entry ids = design.constellation().entries().get(k);
      if (design.siteCount() == 0) {
        if (entry.has(OwnVisibilityKeys.KEY)) {
          inputs.warnOnce(
              "a satellite's visibility without sites",
              entry.place(OwnVisibilityKeys.KEY)
                  + ": a satellite's visibility applies to sites alone, and the scenario has none. Give each entry of stations its own min_elevation_deg or horizon, and remove it.");
        }
      } else if (ids.first() < ids.end()) {
        Section visibility = OwnVisibilityKeys.inForce(entry, root);
        ofSquint(entry, visibility, design.constellation().get(ids.first()).sensors(), inputs);
        ofLowerMasks(entry, visibility, design, inputs);
      }
    }
  }

  /**
   * A limit on the incidence leaves a ring around the nadir. A radar that looks broadside sweeps
   * only the ring's two sides, and never the ground under its track, which the front of the ring
   * passes over.
   */
  private static void ofSquint(
      Section entry, Section visibility, List<Sensor> sensors, Inputs inputs) {
    boolean isWide =
        sensors.isEmpty()
            || sensors.stream().anyMatch(sensor -> sensor.along() > WIDEST_ALONG_TRACK);
    if (isWide && VisibilityKeys.describesRadar(visibility, !sensors.isEmpty())) {
      inputs.warnOnce(
          "a radar's along-track angle",
          entry.place(SatelliteKeys.SENSORS)
              + ": this entry has a radar's limits in visibility, but "
              + (sensors.isEmpty() ? "no sensor, so it sees" : "a sensor that sees over 10°")
              + " ahead and behind. A radar looks broadside, so this can flatter its coverage twofold. Unless it really squints so far, make its field a thin fan, such as sensors: ["
              + THIN_FAN
              + "]. A pass then lasts a second or two, so remove any min_duration_s or imaging_s that is longer.");
    }
  }

  /** A site's own mask replaces what may have been meant as a limit of the instrument. */
  private static void ofLowerMasks(
      Section entry, Section visibility, Design design, Inputs inputs) {
    Optional<Key<?>> key = VisibilityKeys.keyOfMask(visibility);
    boolean isOfInstrument =
        key.isPresent()
            && (!key.get().equals(VisibilityKeys.MASK)
                || entry
                    .find(OwnVisibilityKeys.KEY)
                    .filter(own -> own.has(VisibilityKeys.MASK))
                    .isPresent());
    double maskDeg = VisibilityKeys.maskDeg(visibility);
    if (isOfInstrument
        && Arrays.stream(design.sites().sites().maskDeg()).anyMatch(own -> own < maskDeg)) {
      inputs.warnOnce(
          "a site's lower mask",
          visibility.place(key.get())
              + ": "
              + key.get().name()
              + " needs an elevation of "
              + Range.plain(maskDeg)
              + "°, but some sites have a lower min_elevation_deg of their own, which replaces that limit there."
              + " To keep both, give those sites a horizon instead, such as [[0, 5], [180, 5]] for 5°.");
    }
  }
}
