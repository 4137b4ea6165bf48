package org.orbitsweep.engine.analysis;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.table.Figure;

/** A figure of a whole design, or with a group's name that of one group of its sites. */
public record ScopedFigure(Figure figure, @Nullable String group) implements Serializable {}
