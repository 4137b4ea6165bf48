package org.orbitsweep.jobs.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

class AntimeridianTest {
  @Test
  void lineGetsAPointOnEachSideOfTheCut() {
    assertThat(Antimeridian.cutLine(List.of(new Coordinate(170, 0), new Coordinate(-150, 8))))
        .containsExactly(
            List.of(new Coordinate(170, 0), new Coordinate(180, 2)),
            List.of(new Coordinate(-180, 2), new Coordinate(-150, 8)));
  }

  @Test
  void squareAcrossTheCutBecomesTwoThatKeepItsArea() {
    List<Polygon> parts =
        Antimeridian.cutArea(
            List.of(
                new Coordinate(179, -1),
                new Coordinate(-179, -1),
                new Coordinate(-179, 1),
                new Coordinate(179, 1)));
    assertThat(parts)
        .hasSize(2)
        .allSatisfy(part -> assertThat(part.getArea()).isCloseTo(2, within(1e-3)));
  }

  @Test
  void areaRoundAPoleReachesIt() {
    List<Polygon> parts =
        Antimeridian.cutArea(
            Stream.of(10, 100, -170, -80).map(lon -> new Coordinate(lon, -80)).toList());
    for (int longitude = -175; longitude < 180; longitude += 10) {
      Coordinate near = new Coordinate(longitude, -89);
      assertThat(parts).anyMatch(part -> part.covers(part.getFactory().createPoint(near)));
    }
    assertThat(parts)
        .hasSize(1)
        .allMatch(part -> part.isValid() && part.getEnvelopeInternal().getMaxY() < -79.99);
  }
}
