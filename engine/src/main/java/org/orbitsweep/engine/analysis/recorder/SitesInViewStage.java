package org.orbitsweep.engine.analysis.recorder;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.SatelliteStage;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.StageSearch;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.model.SearchSpec;

/**
 * Finds when each satellite sees any site. Passes are joined as they come, and only their union is
 * kept.
 */
public record SitesInViewStage(SearchSpec search)
    implements SatelliteStage<TimeSpans>, RecordingTimes {
  private static final double SECONDS_PER_PASS = 15e-9;

  @Override
  public String activity() {
    return "finding when the instruments run";
  }

  /** As if the passes came at random, where one starts a span if no other is under way. */
  @Override
  public double spans(Workload workload) {
    double flownSeconds = workload.satellites() * search.window().seconds();
    double overOpenGround = workload.passes() * Math.exp(-workload.secondsInView() / flownSeconds);
    // Sites are seldom spread evenly, so allow for a few coasts in each hour.
    return Math.min(workload.passes(), overOpenGround + 4 * flownSeconds / 3600);
  }

  @Override
  public Cost cost(Workload workload) {
    return StageSearch.overSites(workload)
        .plus(Cost.ofSeconds(workload.passes() * SECONDS_PER_PASS))
        .plusHeap(3 * productBytes(workload));
  }

  @Override
  public double productBytes(Workload workload) {
    return spans(workload) * TimeSpans.BYTES_EACH;
  }

  @Override
  public int satellites() {
    return search.satellites();
  }

  @Override
  public List<TimeSpans> makeFor(StageContext context, int first, int end) {
    List<TimeSpans.Builder> inView =
        Stream.generate(TimeSpans.Builder::new).limit(end - first).toList();
    new StageSearch(search)
        .run(
            context,
            first,
            end,
            (found, tile) -> {
              for (int pass = 0; pass < found.size(); pass++) {
                inView.get(found.satellite(pass)).add(found.start(pass), found.end(pass));
              }
            });
    return inView.stream().map(TimeSpans.Builder::build).toList();
  }

  @Override
  public List<Stage<?>> stages() {
    return List.of(this);
  }

  @Override
  public TimeSpans read(Products products, int satellite) {
    return products.of(this).of(satellite);
  }
}
