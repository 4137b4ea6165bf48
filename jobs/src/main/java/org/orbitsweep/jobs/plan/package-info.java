/** Estimates the work of a scenario, and cuts it into units of about equal cost, without Spark. */
@NullMarked
package org.orbitsweep.jobs.plan;

import org.jspecify.annotations.NullMarked;
