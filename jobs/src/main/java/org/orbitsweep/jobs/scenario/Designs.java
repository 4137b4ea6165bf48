package org.orbitsweep.jobs.scenario;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.earth.Environment;

/**
 * The designs of a scenario. It holds the scenario as it was written, and reads a design when it is
 * asked for, so a sweep of any size is cheap to send to the tasks.
 */
public final class Designs implements Serializable {
  private final Node.Mapping written;
  private final Sweep sweep;
  private final Inputs inputs;
  private transient @Nullable DesignReader reader;

  Designs(Node.Mapping written, Sweep sweep, Inputs inputs) {
    this.written = written;
    this.sweep = sweep;
    this.inputs = inputs;
  }

  /**
   * Reads a design.
   *
   * @throws BadInput if it cannot exist
   */
  public Design get(int id) {
    return reader().read(id, sweep.values(id));
  }

  /** The world of a design, which is tabulated once for all that share it. */
  public Environment world(Design design) {
    return reader().world(design);
  }

  private synchronized DesignReader reader() {
    if (reader == null) {
      reader = new DesignReader(written, inputs);
    }
    return reader;
  }

  /** What is read for a design, with its defaults filled in. */
  Map<String, Object> resolve(int id) {
    return reader().resolve(id, sweep.values(id));
  }
}
