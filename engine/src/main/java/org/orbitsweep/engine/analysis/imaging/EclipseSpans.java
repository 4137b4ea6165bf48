package org.orbitsweep.engine.analysis.imaging;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.interval.TimeSpans;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.propagation.PropagationSpec;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.visibility.Eclipses;

/** Gathers the eclipses of each satellite of a fleet, slab after slab. */
public final class EclipseSpans {
  private final List<TimeSpans.Builder> bySatellite;
  private final Eclipses eclipses;

  EclipseSpans(PropagationSpec flight) {
    List<TimeSpans.Builder> spans =
        Stream.generate(TimeSpans.Builder::new).limit(flight.satellites().size()).toList();
    bySatellite = spans;
    eclipses =
        new Eclipses(
            flight.environment(),
            eclipse -> spans.get(eclipse.satellite()).add(eclipse.start(), eclipse.end()));
  }

  /** Flies some satellites through the window, for their eclipses alone. */
  public static List<TimeSpans> of(PropagationSpec flight, Kernels kernels) {
    EclipseSpans spans = new EclipseSpans(flight);
    Fleet fleet = new Fleet(flight, kernels);
    Arcs arcs = new Arcs();
    for (int slab = 0; slab < flight.environment().window().slabs(); slab++) {
      fleet.fill(slab, arcs);
      spans.search(arcs);
    }
    return spans.finish();
  }

  void search(Arcs arcs) {
    eclipses.search(arcs);
  }

  List<TimeSpans> finish() {
    eclipses.finish();
    return bySatellite.stream().map(TimeSpans.Builder::build).toList();
  }
}
