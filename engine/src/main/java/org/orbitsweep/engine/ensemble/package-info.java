/**
 * Every pass that a system can give over a territory, from a weighted sample of abstract stations
 * and satellites (Labutkina et al. 2012).
 *
 * <p>A method places stations and satellites, the ordinary search finds their passes, and each pass
 * is weighted by the share of real ones that it stands for. Samples come in blocks that depend on
 * nothing but their number.
 */
@NullMarked
package org.orbitsweep.engine.ensemble;

import org.jspecify.annotations.NullMarked;
