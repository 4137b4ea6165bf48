/** What the Python package calls through Py4J, in its own JVM or in that of a user's session. */
@NullMarked
package org.orbitsweep.jobs.python;

import org.jspecify.annotations.NullMarked;
