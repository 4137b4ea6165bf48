package org.orbitsweep.jobs.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.orbitsweep.engine.access.Sites;

/**
 * A scenario that has passed every check.
 *
 * @param siteNames by id, with "" for a site that has none
 * @param resolved the scenario with its defaults filled in
 * @param inputHashes the SHA-256 of each file that was read, by the name that the scenario gives it
 * @param measuredOrientation whether UT1 and polar motion come from a file
 */
public record Scenario(
    Design design,
    Sites sites,
    List<String> siteNames,
    Set<Output> outputs,
    Map<String, Object> resolved,
    Map<String, String> inputHashes,
    boolean measuredOrientation,
    List<String> warnings) {}
