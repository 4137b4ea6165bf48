package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.List;

/** A product with one value for each of some consecutive satellites. */
public record PerSatellite<T extends Serializable>(List<T> values) implements Serializable {
  public T of(int satellite) {
    return values.get(satellite);
  }
}
