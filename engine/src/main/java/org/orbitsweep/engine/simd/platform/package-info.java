/**
 * What every kernel needs to know of the JVM and the processor: whether vectors can run, how wide
 * they are, and whether multiply-add is fused.
 */
@NullMarked
package org.orbitsweep.engine.simd.platform;

import org.jspecify.annotations.NullMarked;
