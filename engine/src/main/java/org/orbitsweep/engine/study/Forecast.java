package org.orbitsweep.engine.study;

import java.util.List;
import org.orbitsweep.engine.plan.Demand;
import org.orbitsweep.engine.plan.DesignProfile;

/**
 * What a study will run, leaving aside confirmation.
 *
 * @param designs how many possible designs it runs at most
 * @param impossible how many of its listed designs cannot exist
 * @param isCounted whether the demand is that of every design, and not scaled up from a sample
 * @param typical every possible design, each read when it is asked for, or else an even sample
 * @param batches how many batches it runs one after another
 * @param readsOnDriver whether the driver reads and plans every design, and keeps its objects
 * @param confirms whether a confirmation follows
 */
public record Forecast(
    int designs,
    int impossible,
    boolean isCounted,
    Demand demand,
    List<DesignProfile> typical,
    int batches,
    boolean readsOnDriver,
    boolean confirms,
    List<String> warnings) {}
