package org.orbitsweep.engine.geodesy.astrometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.orbitsweep.engine.geodesy.tracking.UnsolvableException;

/** Turner's six constants, which take measured x and y to ξ and η, fitted to reference stars. */
public record PlateSolution(CameraModel camera, Vector3D axis, Constants xi, Constants eta) {
  /** The fewest stars that leave a degree of freedom for the residuals. */
  public static final int FEWEST_STARS = 4;

  /**
   * The stars count as collinear if their spread across their best line, divided by their spread
   * along it, is under this.
   */
  private static final double COLLINEAR = 1e-4;

  private static final double AXIS_SETTLED = 1e-11;
  private static final int MOST_ROUNDS = 200;

  /** A star's image, and the direction in which it is seen. */
  public record Image(Vector2D measured, Vector3D direction) {}

  /**
   * The three constants that give one coordinate: the factors of x and of y, and the offset.
   *
   * @param sigma √(Σv²/(n − 3)), as a length on the plate
   */
  public record Constants(double[] values, double[] errors, double sigma) {
    double at(Vector2D point) {
      return values[0] * point.getX() + values[1] * point.getY() + values[2];
    }
  }

  /**
   * Fits the plate.
   *
   * @param centre where the optical axis meets the plate. Without it, the axis is the stars' mean
   */
  public static PlateSolution fit(
      List<Image> stars, CameraModel camera, Optional<Vector2D> centre) {
    RealMatrix solver = solver(stars.stream().map(Image::measured).toList());
    Vector3D sum = stars.stream().map(Image::direction).reduce(Vector3D.ZERO, Vector3D::add);
    PlateSolution plate = about(sum.normalize(), stars, camera, solver);
    if (isOnOneLine(
        stars.stream().map(star -> camera.project(star.direction(), sum.normalize())).toList())) {
      throw new UnsolvableException(
          "the stars' places are collinear, so they fix no scale across their line. Add a star to one side.");
    }
    if (centre.isEmpty()) {
      return plate;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Vector3D axis = plate.direction(centre.get());
      if (axis.distance(plate.axis()) < AXIS_SETTLED) {
        return plate;
      }
      plate = about(axis, stars, camera, solver);
    }
    throw new UnsolvableException(
        "no optical axis falls at the centre given. Give it in the axes of x_mm and y_mm.");
  }

  /** The direction in which a point of the plate is seen. */
  public Vector3D direction(Vector2D measured) {
    return camera.direction(new Vector2D(xi.at(measured), eta.at(measured)), axis);
  }

  private static PlateSolution about(
      Vector3D axis, List<Image> stars, CameraModel camera, RealMatrix solver) {
    List<Vector2D> ideal =
        stars.stream().map(star -> camera.project(star.direction(), axis)).toList();
    return new PlateSolution(
        camera,
        axis,
        constants(stars, ideal.stream().mapToDouble(Vector2D::getX).toArray(), solver),
        constants(stars, ideal.stream().mapToDouble(Vector2D::getY).toArray(), solver));
  }

  private static Constants constants(List<Image> stars, double[] ideal, RealMatrix solver) {
    Constants bare = new Constants(solver.operate(ideal), new double[0], 0);
    RealVector misses = new ArrayRealVector(ideal.length);
    for (int k = 0; k < ideal.length; k++) {
      misses.setEntry(k, bare.at(stars.get(k).measured()) - ideal[k]);
    }
    double sigma = misses.getNorm() / Math.sqrt(ideal.length - 3);
    double[] errors =
        IntStream.range(0, 3).mapToDouble(k -> sigma * solver.getRowVector(k).getNorm()).toArray();
    return new Constants(bare.values(), errors, sigma);
  }

  /** The pseudo-inverse of the rows (x, y, 1), which both coordinates share. */
  private static RealMatrix solver(List<Vector2D> points) {
    if (isOnOneLine(points)) {
      throw new UnsolvableException(
          "the stars' images are collinear, so they fix no scale across their line. Add a star to one side.");
    }
    return new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(
                points.stream()
                    .map(p -> new double[] {p.getX(), p.getY(), 1})
                    .toArray(double[][]::new)))
        .getSolver()
        .getInverse();
  }

  private static boolean isOnOneLine(List<Vector2D> points) {
    Vector2D mean =
        points.stream().reduce(Vector2D.ZERO, Vector2D::add).scalarMultiply(1.0 / points.size());
    double[] spread =
        new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(
                    points.stream().map(p -> p.subtract(mean).toArray()).toArray(double[][]::new)))
            .getSingularValues();
    return spread[1] <= COLLINEAR * spread[0];
  }
}
