package org.orbitsweep.engine.analysis.imaging.planner;

import java.io.Serializable;
import org.orbitsweep.engine.interval.StepFunction;

/**
 * Something that collects use up, and that is replenished: the charge of a battery in joules, or
 * the free room of a recorder in bits. Its level is held at the capacity, and must never fall under
 * 0 within the window. Without any collect it does not.
 *
 * @param inflow the gain in a second while the satellite neither turns nor images. It may be
 *     negative
 * @param imagingDraw the further loss in a second during a collect
 * @param slewDraw the further loss in a second during the turn and the settling, which end as a
 *     collect starts
 */
public record Reservoir(
    double capacity, double initial, StepFunction inflow, double imagingDraw, double slewDraw)
    implements Serializable {}
