package org.orbitsweep.jobs.cli;

import static java.lang.Math.toRadians;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.geodesy.tracking.HelmertTransform;
import org.orbitsweep.jobs.tracking.GeodeticDatum;
import picocli.CommandLine.Option;

/** The options that say on which datum the input's coordinates are. */
final class DatumOptions {
  private static final String PARAMETERS = "DX,DY,DZ,RX,RY,RZ,PPM";

  /** The ellipsoids, by name. */
  enum EllipsoidName {
    WGS84,
    PZ90,
    KRASOVSKY;

    Ellipsoid ellipsoid() {
      return switch (this) {
        case WGS84 -> Ellipsoid.WGS84;
        case PZ90 -> Ellipsoid.PZ90;
        case KRASOVSKY -> Ellipsoid.KRASOVSKY;
      };
    }
  }

  @Option(
      names = "--ellipsoid",
      paramLabel = "NAME",
      description = "That of the input: wgs84 (the default), pz90 or krasovsky.")
  private EllipsoidName shape = EllipsoidName.WGS84;

  @Option(
      names = "--helmert",
      paramLabel = PARAMETERS,
      description =
          "From the input's datum to ITRF, in m, arcsec and 1e-6, as a coordinate frame rotation.")
  private @Nullable String helmert;

  GeodeticDatum datum() {
    if (helmert == null) {
      return new GeodeticDatum(shape.ellipsoid(), HelmertTransform.NONE);
    }
    double[] p = TrackingCommand.numbers("--helmert", PARAMETERS, helmert);
    for (int k = 0; k < p.length; k++) {
      double limit = k < 3 ? 10_000 : 1000;
      TrackingCommand.checked("--helmert's " + PARAMETERS.split(",", -1)[k], p[k], -limit, limit);
    }
    Vector3D rotation = new Vector3D(p[3], p[4], p[5]).scalarMultiply(toRadians(1.0 / 3600));
    return new GeodeticDatum(
        shape.ellipsoid(),
        new HelmertTransform(new Vector3D(p[0], p[1], p[2]), rotation, p[6] * 1e-6));
  }
}
