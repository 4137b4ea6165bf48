package org.orbitsweep.engine.model;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.earth.Ellipsoid;

class SiteGridTest {
  private static final double WGS84_AREA_KM2 = 510_065_621.7;

  private static List<double[]> points(SiteGrid grid, SiteGrid.Bounds bounds) {
    List<double[]> points = new ArrayList<>();
    grid.forEach(
        bounds, Ellipsoid.WGS84, (lat, lon, area) -> points.add(new double[] {lat, lon, area}));
    return points;
  }

  @Test
  void everyGridWeighsAsMuchAsTheEarth() {
    for (SiteGrid grid :
        List.of(new SiteGrid.Fibonacci(777), new SiteGrid.LatLon(5), new SiteGrid.LatLon(7))) {
      assertThat(points(grid, SiteGrid.Bounds.WORLD).stream().mapToDouble(point -> point[2]).sum())
          .isCloseTo(WGS84_AREA_KM2, within(0.1));
    }
  }

  @Test
  void fibonacciPointsFollowTheirFormula() {
    List<double[]> points = points(new SiteGrid.Fibonacci(4), SiteGrid.Bounds.WORLD);

    assertThat(points.get(2))
        .startsWith(toDegrees(StrictMath.asin(-0.25)), 2 * 137.50776405003785 - 360);
  }

  @Test
  void cellsComeRowByRowFromTheSouthAndBoundsMayCrossTheDateLine() {
    assertThat(points(new SiteGrid.LatLon(10), new SiteGrid.Bounds(0, 20, 170, -170)))
        .extracting(point -> point[0] + " " + point[1])
        .containsExactly("5.0 -175.0", "5.0 175.0", "15.0 -175.0", "15.0 175.0");
  }

  @Test
  void boundsKeepThePointsOfTheWholeSpiralThatLieInside() {
    SiteGrid grid = new SiteGrid.Fibonacci(5000);

    assertThat(points(grid, new SiteGrid.Bounds(-12, 33, -20, 45)))
        .containsExactlyElementsOf(
            points(grid, SiteGrid.Bounds.WORLD).stream()
                .filter(p -> p[0] >= -12 && p[0] <= 33 && p[1] >= -20 && p[1] <= 45)
                .toList());
  }
}
