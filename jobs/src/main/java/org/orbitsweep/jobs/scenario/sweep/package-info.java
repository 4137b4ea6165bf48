/**
 * The section {@code sweep}.
 *
 * <p>{@code SweepKeys}, {@code ParameterKeys} and {@code GoalKeys} read it. {@code References} puts
 * one design's values in place of each $name, {@code Choices} resolves {@code choose}, and {@code
 * ParameterChecks} refuses parameters that stand where they may not.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.sweep;

import org.jspecify.annotations.NullMarked;
