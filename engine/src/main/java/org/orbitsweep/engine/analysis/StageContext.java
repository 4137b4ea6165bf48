package org.orbitsweep.engine.analysis;

import java.util.function.DoubleConsumer;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.simd.Kernels;

/**
 * What a stage may use while a task runs it.
 *
 * @param progress takes the share of the task's work on this stage that is done since the last
 *     call. It throws if the task is cancelled
 */
public record StageContext(
    Kernels kernels, SharedResults shared, Products inputs, DoubleConsumer progress) {}
