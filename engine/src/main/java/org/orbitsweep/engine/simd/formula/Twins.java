package org.orbitsweep.engine.simd.formula;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a kernel. The build derives two subclasses, which override each method that loops over
 * {@link Loops#lanes(int) lanes}. The methods as written run only in tests.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Twins {
  /** What follows {@code Vector} and {@code Scalar} in the names of the subclasses. */
  String value();
}
