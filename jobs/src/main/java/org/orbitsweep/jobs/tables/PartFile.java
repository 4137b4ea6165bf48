package org.orbitsweep.jobs.tables;

import java.io.Serializable;

/** A finished file of a table, by its name in the staging folder. */
public record PartFile(String table, String name, long rows) implements Serializable {}
