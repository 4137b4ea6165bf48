package org.orbitsweep.engine.analysis;

import org.orbitsweep.engine.table.Figure;

/**
 * Declares that part of the work can bound a figure over sites. The analysis's fold then bounds the
 * value at each site, which must not be negative, and {@link PartialFigures} gathers those bounds.
 *
 * @param ceiling the greatest value that a site can have
 * @param percent which percentile over the sites the figure is, or 0 if it has a {@link
 *     Figure.Gathering}
 * @param needsWholeWindow whether nothing is known of a site before the window's end
 */
public record FigureBound(Figure figure, double ceiling, int percent, boolean needsWholeWindow) {
  public static FigureBound of(Figure figure) {
    return new FigureBound(figure, Double.POSITIVE_INFINITY, 0, false);
  }

  public static FigureBound ofShare(Figure figure) {
    return new FigureBound(figure, 1, 0, false);
  }

  public static FigureBound ofPercentile(Figure figure, int percent) {
    return new FigureBound(figure, Double.POSITIVE_INFINITY, percent, false);
  }

  public static FigureBound atWindowsEnd(Figure figure) {
    return new FigureBound(figure, Double.POSITIVE_INFINITY, 0, true);
  }

  /** Whether some sites over the whole window prove more than all sites over a part of it. */
  public boolean needsFinishedSites() {
    return needsWholeWindow || percent > 0;
  }

  /** Whether one site can settle it, as it can a greatest or a least. */
  public boolean isExtreme() {
    return figure.gathering() == Figure.Gathering.GREATEST
        || figure.gathering() == Figure.Gathering.LEAST;
  }
}
