/** Paths on this machine, on HDFS or on S3. */
@NullMarked
package org.orbitsweep.jobs.filesystem;

import org.jspecify.annotations.NullMarked;
