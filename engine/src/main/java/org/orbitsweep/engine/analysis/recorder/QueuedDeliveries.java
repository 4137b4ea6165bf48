package org.orbitsweep.engine.analysis.recorder;

import java.util.List;
import org.orbitsweep.engine.analysis.PerSatellite;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;

/**
 * Tells when an observation has left a recorder: when all that was stored at its end has been sent.
 * What is recorded later queues behind it, and so has no say. Times are microseconds since the
 * window's start.
 */
public final class QueuedDeliveries {
  /** The time of an observation that is never delivered. */
  public static final long NEVER = Long.MAX_VALUE;

  private final PerSatellite<RecorderHistory> histories;
  private final PerSatellite<DownlinkCapacity> capacities;

  /** Takes the products of the {@link #stages} of some recorders. */
  public QueuedDeliveries(RecorderStage recorders, Products products) {
    histories = products.of(recorders);
    capacities = products.of(recorders.capacity());
  }

  public static List<Stage<?>> stages(RecorderStage recorders) {
    return List.of(recorders.capacity(), recorders);
  }

  public boolean hasRecorder(int satellite) {
    return histories.of(satellite).exists();
  }

  /** When an observation of a satellite with a recorder is delivered, or {@link #NEVER}. */
  public long time(int satellite, long start, long end) {
    RecorderHistory history = histories.of(satellite);
    return history.losesDataBetween(start, end)
        ? NEVER
        : capacities.of(satellite).timeToSend(end, history.storedAt(end));
  }

  /** The station that takes the last bit of an observation that is delivered at a time. */
  public int station(int satellite, long delivered) {
    return capacities.of(satellite).stationAt(delivered);
  }
}
