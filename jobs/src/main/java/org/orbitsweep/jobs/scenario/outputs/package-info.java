/**
 * The keys of each output.
 *
 * <p>An output has one {@code AnalysisKeys}, which turns an {@code AnalysisRequest} into the
 * analyses of a design. {@code Outputs} lists them all.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.outputs;

import org.jspecify.annotations.NullMarked;
