package org.orbitsweep.engine.analysis;

import java.io.Serializable;

/** The products of the stages that an analysis, or a later stage, has declared. */
public interface Products {

  <P extends Serializable> P of(Stage<P> stage);
}
