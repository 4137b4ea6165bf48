package org.orbitsweep.engine.analysis.coverage;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The profiles of one digest, for all the designs that share it. The edges are sorted and counted
 * once, and each set of failures is a correction to those counts.
 */
final class SlabProfiles {
  private final EdgeSorter sorter;
  private final int mostSites;
  private final SlabProfile whole;
  private boolean isMeasured;

  /** Working memory that only designs with failed satellites need. */
  private record Failures(SlabProfile profile, SitesBySatellite sites) {}

  private @Nullable Failures failures;

  /**
   * The failed satellites of the latest corrected profile, or null if the digest has changed since.
   */
  private @Nullable BitSet latestFailed;

  SlabProfiles(int mostSites) {
    this.mostSites = mostSites;
    sorter = new EdgeSorter(mostSites);
    whole = new SlabProfile(mostSites);
  }

  boolean hasRoomFor(int sites) {
    return sites <= mostSites;
  }

  /** Discards the profiles, because the digest has changed. */
  void forget() {
    isMeasured = false;
    latestFailed = null;
  }

  /** The profile without the failed satellites, valid until the next call. */
  SlabProfile without(BitSet failed, CoverageDigest digest) {
    if (!isMeasured) {
      whole.measure(digest, sorter.sort(digest.edges, digest.edgeCount, digest.sites));
      isMeasured = true;
    }
    if (failed.isEmpty()) {
      return whole;
    }
    if (failures == null) {
      failures = new Failures(new SlabProfile(mostSites), new SitesBySatellite());
    }
    if (latestFailed == null) {
      failures.sites().load(digest);
    }
    if (!failed.equals(latestFailed)) {
      latestFailed = failed;
      failures.profile().measureWithout(failed, digest, whole, failures.sites().seeing(failed));
    }
    return failures.profile();
  }
}
