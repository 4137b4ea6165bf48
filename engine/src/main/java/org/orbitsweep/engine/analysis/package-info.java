/**
 * The interfaces of outputs and stages. An {@link org.orbitsweep.engine.analysis.Analysis} owns
 * some tables and figures, and states its cost. Each subpackage holds one, and depends on no Spark
 * and no file.
 */
@NullMarked
package org.orbitsweep.engine.analysis;

import org.jspecify.annotations.NullMarked;
