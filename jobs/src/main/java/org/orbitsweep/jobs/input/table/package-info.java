/** Tables whose columns are found by name, whatever their file format. */
@NullMarked
package org.orbitsweep.jobs.input.table;

import org.jspecify.annotations.NullMarked;
