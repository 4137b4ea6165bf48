package org.orbitsweep.jobs.export;

import java.util.List;

/**
 * The rows that a user wants. An empty list stands for all. A site or satellite is a name or an id.
 */
public record Filter(List<Integer> designs, List<String> sites, List<String> satellites) {}
