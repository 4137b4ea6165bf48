/**
 * Every pass that a system of like orbits can make over a territory, from a weighted sample of
 * abstract stations and satellites (Labutkina et al. 2012).
 *
 * <p>{@link org.orbitsweep.engine.analysis.ensemble.EnsembleAnalysis} has {@code EnsembleSearch}
 * turn batches of samples into {@code AbstractPass}es, each weighted by the real passes that it
 * stands for. A batch depends on nothing but its number. There are two ways to its passes:
 *
 * <ul>
 *   <li>{@code EdgeSampler} propagates one {@code Revolution}, puts stations on its footprint's
 *       {@code LeadingEdge}, and has {@code PassFollower} follow each pass from there. It serves
 *       wherever the mask alone bounds a pass.
 *   <li>Otherwise one of the paper's three methods makes a {@code Placement} of stations and
 *       satellites, and {@code PlacedPasses} finds their passes by the ordinary search.
 * </ul>
 *
 * <p>{@code KinematicsSolver} then works out what each pass asks of an antenna, and {@code
 * EnsembleSummary} gathers the figures.
 */
@NullMarked
package org.orbitsweep.engine.analysis.ensemble;

import org.jspecify.annotations.NullMarked;
