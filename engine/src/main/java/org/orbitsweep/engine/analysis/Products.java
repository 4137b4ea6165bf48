package org.orbitsweep.engine.analysis;

import java.io.Serializable;

/** The products of the stages that an analysis, or a later stage, has declared. */
public interface Products {
  /** For an analysis that is run outside a plan, and needs no stage. */
  Products NONE =
      new Products() {
        @Override
        public <P extends Serializable> P of(Stage<P> stage) {
          throw new IllegalStateException(
              "no plan has made the product of " + stage.getClass().getSimpleName());
        }
      };

  <P extends Serializable> P of(Stage<P> stage);
}
