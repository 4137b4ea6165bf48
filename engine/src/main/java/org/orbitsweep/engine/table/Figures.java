package org.orbitsweep.engine.table;

/** Looks up the figures of one design, or of one group of its sites. NaN stands for null. */
public interface Figures {
  Figures NONE =
      new Figures() {
        @Override
        public double value(Figure figure) {
          return Double.NaN;
        }

        @Override
        public boolean has(Figure figure) {
          return false;
        }

        @Override
        public double leftOut(Figure figure) {
          return 0;
        }
      };

  double value(Figure figure);

  /** Whether the figure was set, even to null. */
  boolean has(Figure figure);

  /**
   * The weight of the sites that the figure ignores. Goals count this weight against the design.
   */
  double leftOut(Figure figure);
}
