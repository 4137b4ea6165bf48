package org.orbitsweep.engine.view;

import java.util.List;

/** The views of some outputs, in the order of their declaration. */
public record Views(List<View> all) {
  /** The views of one kind, each once. */
  public <V extends View> List<V> ofKind(Class<V> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).distinct().toList();
  }
}
