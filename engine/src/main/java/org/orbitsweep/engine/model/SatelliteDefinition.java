package org.orbitsweep.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.visibility.Sensor;

/**
 * A satellite of a design, with what the tables say of it.
 *
 * @param plane its plane in a Walker pattern
 * @param slot its place in that plane
 */
public record SatelliteDefinition(
    Satellite satellite,
    String name,
    @Nullable Integer noradId,
    @Nullable Integer plane,
    @Nullable Integer slot,
    List<Sensor> sensors,
    Downlink downlink,
    ImagingSystem imaging) {}
