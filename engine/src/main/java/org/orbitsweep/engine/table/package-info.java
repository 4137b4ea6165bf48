/**
 * What results look like, apart from any file format: tables, their columns, and the figures that
 * summarise a design. Each is declared once with its meaning, and the manual is held to that.
 */
@NullMarked
package org.orbitsweep.engine.table;

import org.jspecify.annotations.NullMarked;
