package org.orbitsweep.engine.simd.formula;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record or a class of helpers that the build inlines into kernels. A record leaves only
 * its fields there, so no vector is ever stored in an object or passed to a method.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Formula {}
