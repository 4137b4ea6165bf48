package org.orbitsweep.engine.analysis.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.imaging.planner.Chances;
import org.orbitsweep.engine.analysis.imaging.planner.Imager;
import org.orbitsweep.engine.analysis.imaging.planner.RequestGroups;
import org.orbitsweep.engine.analysis.imaging.planner.Reservoir;
import org.orbitsweep.engine.analysis.imaging.planner.TaskingProblem;
import org.orbitsweep.engine.analysis.recorder.CapacityStage;
import org.orbitsweep.engine.analysis.recorder.RecorderHistory;
import org.orbitsweep.engine.interval.StepFunction;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.Agility;
import org.orbitsweep.engine.model.BySatellite;
import org.orbitsweep.engine.model.ConstellationService;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.Recorder;

/**
 * States the tasking problem, and finds which requests can affect one another.
 *
 * @param capacity null if no satellite has a recorder
 */
public record GroupsStage(
    ChancesStage chances,
    SiteWeights weights,
    BySatellite<ImagingSystem> systems,
    ConstellationService service,
    @Nullable CapacityStage capacity)
    implements Stage<RequestGroups> {
  private static final double SECONDS_PER_CHANCE = 200e-9;

  @Override
  public String activity() {
    return "finding the requests that compete";
  }

  @Override
  public List<Stage<?>> inputs() {
    return capacity == null ? List.of(chances) : List.of(chances, capacity);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(chances.count(workload) * SECONDS_PER_CHANCE);
  }

  @Override
  public double productBytes(Workload workload) {
    return chances.count(workload) * Integer.BYTES;
  }

  @Override
  public RequestGroups make(StageContext context) {
    RequestGroups groups = new RequestGroups(problem(context.inputs()));
    context.progress().accept(1);
    return groups;
  }

  TaskingProblem problem(Products inputs) {
    Deck deck = chances.deck();
    return new TaskingProblem(
        deck.window().micros(),
        IntStream.range(0, chances.satellites()).mapToObj(id -> imager(id, inputs)).toList(),
        deck.periods(),
        weights.bySite(),
        IntStream.range(0, deck.terms().size()).mapToLong(deck::imagingMicros).toArray(),
        IntStream.range(0, deck.terms().size())
            .mapToObj(chances::positionOf)
            .flatMapToDouble(position -> Arrays.stream(position.toArray()))
            .toArray());
  }

  private Imager imager(int satellite, Products inputs) {
    ImagingSystem system = systems.of(satellite);
    SatelliteChances found = inputs.of(chances).of(satellite);
    Agility agility = Objects.requireNonNull(system.agility());
    if (!service.everServes(satellite)) {
      return new Imager(agility, found.path(), Chances.NONE, List.of());
    }
    Chances usable = found.chances();
    List<Reservoir> reservoirs = new ArrayList<>();
    if (system.battery() != null) {
      reservoirs.add(Reservoirs.charge(system.battery(), found.eclipses()));
    }
    Recorder recorder = system.recorder();
    if (recorder != null) {
      StepFunction downlink = inputs.of(Objects.requireNonNull(capacity)).of(satellite).rate();
      if (recorder.isAlwaysOn()) {
        usable = withoutLosses(usable, recorder, downlink);
      } else {
        reservoirs.add(Reservoirs.room(recorder, downlink));
      }
    }
    return new Imager(agility, found.path(), usable, reservoirs);
  }

  /** A recorder that is always on overflows at the same times under every plan. */
  private Chances withoutLosses(Chances all, Recorder recorder, StepFunction downlink) {
    Deck deck = chances.deck();
    long window = deck.window().micros();
    TimeSpans always = new TimeSpans.Builder().add(0, window).build();
    TimeSpans losses = RecorderHistory.of(recorder, always, downlink, window).losses();
    ChanceList kept = new ChanceList();
    for (int k = 0; k < all.size(); k++) {
      int request = all.request()[k];
      long duration = deck.imagingMicros(deck.siteOf(request));
      long earliest = all.earliest()[k];
      long latest = all.latest()[k];
      for (int loss = losses.firstEndingAfter(earliest);
          loss < losses.size() && losses.start(loss) < latest + duration;
          loss++) {
        kept.add(request, all.sensor()[k], earliest, losses.start(loss) - duration);
        earliest = losses.end(loss);
      }
      kept.add(request, all.sensor()[k], earliest, latest);
    }
    return kept.drain();
  }
}
