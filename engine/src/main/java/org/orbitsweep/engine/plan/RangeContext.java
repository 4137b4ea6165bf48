package org.orbitsweep.engine.plan;

import java.util.function.DoubleConsumer;
import org.orbitsweep.engine.analysis.Warnings;
import org.orbitsweep.engine.simd.Kernels;
import org.orbitsweep.engine.table.RowSink;

/**
 * What a {@link RangeWork} may use while a task runs it.
 *
 * @param progress takes how many designs have been done since the last call, which may be a
 *     fraction or 0. It throws if the task is cancelled
 */
public record RangeContext(
    DesignSource source,
    Kernels kernels,
    RowSink sink,
    Warnings warnings,
    DoubleConsumer progress) {}
