package org.orbitsweep.engine.analysis.recorder;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.SatelliteStage;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.BySatellite;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.ImagingSystem;
import org.orbitsweep.engine.model.Recorder;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.propagation.Fleet;

/**
 * Runs each satellite's recorder through the window.
 *
 * @param recording null if every recorder is always on, or if there is nothing to record
 */
public record RecorderStage(
    CapacityStage capacity, @Nullable RecordingTimes recording, BySatellite<ImagingSystem> systems)
    implements SatelliteStage<RecorderHistory> {
  private static final double SECONDS_PER_CORNER = 100e-9;

  /**
   * The recorders of a design.
   *
   * @param collects null without tasking, where an instrument runs while it sees any site
   */
  public static RecorderStage of(
      Design design, @Nullable ScheduleRules rules, @Nullable RecordingTimes collects) {
    BySatellite<ImagingSystem> systems = design.constellation().imagingSystems();
    boolean followsSites =
        design.siteCount() > 0
            && systems.distinct().stream()
                .anyMatch(each -> each.recorder() != null && !each.recorder().isAlwaysOn());
    RecordingTimes recording = null;
    if (followsSites) {
      recording = collects != null ? collects : new SitesInViewStage(design.siteSearch());
    }
    return new RecorderStage(CapacityStage.of(design, rules), recording, systems);
  }

  @Override
  public String activity() {
    return "filling the recorders";
  }

  @Override
  public List<Stage<?>> inputs() {
    List<Stage<?>> inputs = new ArrayList<>(List.of(capacity));
    if (recording != null) {
      inputs.addAll(recording.stages());
    }
    return inputs;
  }

  /** About how many corners the histories of all satellites have. */
  double corners(Workload workload) {
    return 2.0 * workload.satellites()
        + 2 * capacity.steps(workload)
        + (recording == null ? 0 : 2 * recording.spans(workload));
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(corners(workload) * SECONDS_PER_CORNER)
        .plusHeap(2 * productBytes(workload));
  }

  @Override
  public double productBytes(Workload workload) {
    return corners(workload) * RecorderHistory.BYTES_PER_CORNER;
  }

  @Override
  public int satellites() {
    return capacity.satellites();
  }

  @Override
  public List<RecorderHistory> makeFor(StageContext context, int first, int end) {
    List<RecorderHistory> histories = new ArrayList<>();
    for (int satellite = first; satellite < end; satellite++) {
      Recorder recorder = systems.of(satellite).recorder();
      histories.add(
          recorder == null || !capacity.used().service().everServes(satellite)
              ? RecorderHistory.NONE
              : RecorderHistory.of(
                  recorder,
                  recorder.isAlwaysOn()
                      ? timeInOrbit(context, satellite)
                      : timesOf(context.inputs(), satellite),
                  context.inputs().of(capacity).of(satellite).rate(),
                  flight().window().micros()));
      context.progress().accept(1.0 / (end - first));
    }
    return histories;
  }

  private SearchSpec flight() {
    return capacity.used().contacts().search();
  }

  private TimeSpans timesOf(Products inputs, int satellite) {
    return recording == null ? TimeSpans.NONE : recording.read(inputs, satellite);
  }

  /** An instrument that is always on still ends with its satellite. */
  private TimeSpans timeInOrbit(StageContext context, int satellite) {
    Fleet alone =
        new Fleet(
            flight().propagation(context.shared(), satellite, satellite + 1), context.kernels());
    long until =
        Math.min(flight().window().micros(), Math.round(alone.trajectory(0).until() * 1e6));
    return new TimeSpans.Builder().add(0, until).build();
  }
}
