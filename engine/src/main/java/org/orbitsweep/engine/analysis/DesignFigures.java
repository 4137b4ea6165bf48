package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.orbitsweep.engine.table.FigureValues;

/** The figures of one design: of all of it, and of groups of its sites by their names. */
public record DesignFigures(FigureValues whole, Map<String, FigureValues> groups)
    implements Serializable {
  public static DesignFigures empty() {
    return new DesignFigures(new FigureValues(), new LinkedHashMap<>());
  }

  /** Adds the figures of other analyses of the same design. */
  public DesignFigures add(DesignFigures others) {
    whole.putAll(others.whole);
    others.groups.forEach((name, values) -> group(name).putAll(values));
    return this;
  }

  FigureValues group(String name) {
    return groups.computeIfAbsent(name, unused -> new FigureValues());
  }
}
