package org.orbitsweep.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What limits the pictures that a satellite takes and keeps, beside the reach of its sensors.
 *
 * @param sensorNames by sensor, with "" for one that has no name
 */
public record ImagingSystem(
    List<String> sensorNames,
    @Nullable Agility agility,
    @Nullable Battery battery,
    @Nullable Recorder recorder) {

  /** That of a satellite whose entry says nothing of these. */
  public static final ImagingSystem UNSTATED = new ImagingSystem(List.of(), null, null, null);
}
