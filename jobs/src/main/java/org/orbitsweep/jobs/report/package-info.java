/**
 * Writes one HTML page that shows a result and opens offline.
 *
 * <p>The classes here cut each table down to a fixed number of values, which bounds both the memory
 * and the page, and note what they left out. The scripts among the resources draw the pictures with
 * d3. Which figures and pictures appear is declared by each output, in the terms of {@code
 * engine.view}.
 */
@NullMarked
package org.orbitsweep.jobs.report;

import org.jspecify.annotations.NullMarked;
