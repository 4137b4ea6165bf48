/**
 * Writes one table of a result for other programs: as CSV, JSON, an xlsx workbook, GeoJSON, CZML or
 * CCSDS OEM.
 */
@NullMarked
package org.orbitsweep.jobs.export;

import org.jspecify.annotations.NullMarked;
