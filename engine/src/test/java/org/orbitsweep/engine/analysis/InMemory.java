package org.orbitsweep.engine.analysis;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.orbitsweep.engine.Reference;
import org.orbitsweep.engine.access.Sites;
import org.orbitsweep.engine.earth.EarthOrientation;
import org.orbitsweep.engine.earth.Ellipsoid;
import org.orbitsweep.engine.earth.InertialFrame;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Climate;
import org.orbitsweep.engine.link.atmosphere.Sky;
import org.orbitsweep.engine.model.Constellation;
import org.orbitsweep.engine.model.ConstellationService;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.Downlink;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.SatelliteDefinition;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.model.StationCatalogue;
import org.orbitsweep.engine.orbit.KeplerianElements;
import org.orbitsweep.engine.orbit.OrbitDefinition;
import org.orbitsweep.engine.plan.Batch;
import org.orbitsweep.engine.plan.Candidate;
import org.orbitsweep.engine.plan.DesignProfile;
import org.orbitsweep.engine.plan.DesignSource;
import org.orbitsweep.engine.plan.LocalEvaluator;
import org.orbitsweep.engine.propagation.Dynamics;
import org.orbitsweep.engine.propagation.Satellite;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnPage;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.visibility.Visibility;

/** Random designs, which are run in the calling thread with their rows kept in memory. */
public final class InMemory {
  /**
   * The figures of a design, and each table's rows as maps. Null is NaN, as times and flags are
   * doubles.
   */
  public record Run(DesignFigures figures, Map<String, List<Map<String, Double>>> tables) {
    public List<Map<String, Double>> rows(String table) {
      return tables.getOrDefault(table, List.of());
    }
  }

  public record OneDesign(DesignCase designCase, SharedResults shared) implements DesignSource {
    @Override
    public DesignCase read(Candidate candidate) {
      return designCase;
    }
  }

  private InMemory() {}

  /** Satellites in random low orbits over random sites and stations, with masks of 5°. */
  public static Design random(
      Random random, int hours, int satellites, int sites, int stations, Visibility visibility) {
    Window window = new Window(Reference.START, hours * Window.SLAB_MICROS, LeapSeconds.BUILT_IN);
    List<SatelliteDefinition> flown = new ArrayList<>();
    for (int k = 0; k < satellites; k++) {
      KeplerianElements elements =
          new KeplerianElements(
              random.nextDouble(7e6, 9e6),
              0,
              random.nextDouble(Math.PI),
              random.nextDouble(6),
              0,
              random.nextDouble(6));
      OrbitDefinition orbit =
          new OrbitDefinition.Keplerian(Reference.START, InertialFrame.TOD, elements, true);
      flown.add(
          new SatelliteDefinition(
              new Satellite(orbit, Dynamics.of(Dynamics.Model.SECULAR)),
              "s" + k,
              null,
              null,
              null,
              List.of(),
              Downlink.UNSTATED,
              ImagingSystem.UNSTATED));
    }
    BitSet active = new BitSet();
    active.set(0, stations);
    StationCatalogue ground =
        new StationCatalogue(
            places(random, stations),
            IntStream.range(0, stations).map(k -> 1).toArray(),
            Collections.nCopies(
                stations,
                new Receiver(0, NaN, NaN, NaN, new Climate(0, 0, NaN, NaN, NaN, NaN, NaN))),
            Sky.CLEAR);
    return new Design(
        0,
        window,
        Ellipsoid.WGS84,
        EarthOrientation.NONE,
        new Constellation(flown),
        ConstellationService.ALWAYS,
        places(random, sites),
        ground,
        active,
        5,
        visibility);
  }

  private static SiteCatalogue places(Random random, int count) {
    Sites.Builder sites = new Sites.Builder();
    for (int k = 0; k < count; k++) {
      sites.add(random.nextDouble(-80, 80), random.nextDouble(360), 0, 1 + random.nextInt(3), 5);
    }
    return new SiteCatalogue(
            sites.build(),
            Collections.nCopies(count, ""),
            Map.of(),
            List.of("even", "odd"),
            IntStream.range(0, count).map(id -> id % 2).toArray())
        .withClearProbabilities(
            IntStream.range(0, count).mapToDouble(id -> id % 5 / 4.0).toArray());
  }

  public static Run run(Design design, Analysis... analyses) {
    DesignSource source =
        new OneDesign(new DesignCase(design, List.of(analyses)), new SharedResults());
    Map<String, List<Map<String, Double>>> tables = new HashMap<>();
    RowSink memory =
        new RowSink() {
          @Override
          public <B> RowWriter<B> writer(Table<B> table) {
            List<Map<String, Double>> rows =
                tables.computeIfAbsent(table.name(), name -> new ArrayList<>());
            return (batch, count, siteRange) ->
                IntStream.range(0, count).forEach(row -> rows.add(row(table, batch, row)));
          }
        };
    Batch batch =
        new Batch(
            List.of(DesignProfile.of(source, new Candidate(0, new double[0], false))),
            Batch.Wanted.BOTH,
            Set.of(),
            Batch.Progress.WHOLE);
    return new Run(
        new LocalEvaluator(source, memory, seconds -> {}).evaluate(batch).get(0), tables);
  }

  private static <B> Map<String, Double> row(Table<B> table, B batch, int row) {
    Map<String, Double> values = new HashMap<>();
    for (Column<B> column : table.columns()) {
      ColumnPage page = new ColumnPage(column);
      column.append(batch, row, 1, page);
      if (column.type() == ColumnType.DOUBLE) {
        values.put(column.name(), page.reals[0]);
      } else if (column.type() != ColumnType.TEXT) {
        long value = page.integers[0];
        double shown =
            column.type() == ColumnType.TIME
                ? (value - Reference.START.toEpochMilli() * 1000) / 1e6
                : (double) value;
        values.put(column.name(), value == Column.NO_INTEGER ? Double.NaN : shown);
      }
    }
    return values;
  }
}
