package org.orbitsweep.engine.geodesy.tracking;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A position in metres in an inertial frame, at a time in seconds. */
public record PositionFix(double time, Vector3D position) {}
