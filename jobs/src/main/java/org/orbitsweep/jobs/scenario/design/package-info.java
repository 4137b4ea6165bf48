/**
 * The top-level keys of a design.
 *
 * <p>{@code RootKeys} declares them, and reads the window. The other classes read {@code earth},
 * {@code visibility}, {@code ensemble}, and the lists of failed satellites and active stations.
 */
@NullMarked
package org.orbitsweep.jobs.scenario.design;

import org.jspecify.annotations.NullMarked;
