package org.orbitsweep.engine.study.walker;

import org.hipparchus.util.SinCos;

/**
 * Lists the points at which the angle to the k-th nearest of a few satellites can have a local
 * maximum, whatever k is. All are unit vectors.
 */
final class VoronoiVertices {
  /** Receives a unit vector. */
  interface VertexConsumer {
    void accept(double x, double y, double z);
  }

  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final VertexConsumer consumer;

  VoronoiVertices(SubSatellitePoints satellites, VertexConsumer consumer) {
    x = satellites.x;
    y = satellites.y;
    z = satellites.z;
    this.consumer = consumer;
  }

  /** The two points that are equally far from each three satellites. */
  void ofTriples(int[] satellites, int count) {
    for (int i = 0; i < count; i++) {
      int a = satellites[i];
      for (int j = i + 1; j < count; j++) {
        int b = satellites[j];
        double ux = x[b] - x[a];
        double uy = y[b] - y[a];
        double uz = z[b] - z[a];
        for (int k = j + 1; k < count; k++) {
          int c = satellites[k];
          double vx = x[c] - x[a];
          double vy = y[c] - y[a];
          double vz = z[c] - z[a];
          bothEnds(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
        }
      }
    }
  }

  /** The antipodes of each satellite and of each pair's midpoint, which matter only past 90°. */
  void ofFarSide(int[] satellites, int count) {
    for (int i = 0; i < count; i++) {
      int a = satellites[i];
      for (int j = i; j < count; j++) {
        int b = satellites[j];
        bothEnds(x[a] + x[b], y[a] + y[b], z[a] + z[b]);
      }
    }
  }

  /** The points of a parallel that are farthest from one satellite, or equally far from two. */
  void onParallel(int[] satellites, int count, SinCos latitude) {
    double radius = latitude.cos();
    for (int i = 0; i < count; i++) {
      int a = satellites[i];
      double fromAxis = Math.sqrt(x[a] * x[a] + y[a] * y[a]);
      if (fromAxis > 0) {
        consumer.accept(-radius * x[a] / fromAxis, -radius * y[a] / fromAxis, latitude.sin());
      }
      for (int j = i + 1; j < count; j++) {
        int b = satellites[j];
        // The bisecting plane cuts the parallel's plane in the line (ux, uy) · p = offset.
        double ux = x[b] - x[a];
        double uy = y[b] - y[a];
        double offset = (z[a] - z[b]) * latitude.sin();
        double square = ux * ux + uy * uy;
        double discriminant = radius * radius * square - offset * offset;
        if (discriminant > 0) {
          double along = offset / square;
          double aside = Math.sqrt(discriminant) / square;
          consumer.accept(along * ux - aside * uy, along * uy + aside * ux, latitude.sin());
          consumer.accept(along * ux + aside * uy, along * uy - aside * ux, latitude.sin());
        }
      }
    }
  }

  private void bothEnds(double axisX, double axisY, double axisZ) {
    double square = axisX * axisX + axisY * axisY + axisZ * axisZ;
    if (square > 0) {
      double scale = 1 / Math.sqrt(square);
      consumer.accept(scale * axisX, scale * axisY, scale * axisZ);
      consumer.accept(-scale * axisX, -scale * axisY, -scale * axisZ);
    }
  }
}
