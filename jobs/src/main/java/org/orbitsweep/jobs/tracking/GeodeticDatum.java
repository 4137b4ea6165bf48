package org.orbitsweep.jobs.tracking;

import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.geodesy.tracking.HelmertTransform;

/** The ellipsoid of the input's coordinates, and the transform from the input's frame to ITRF. */
public record GeodeticDatum(Ellipsoid ellipsoid, HelmertTransform toItrf) {}
