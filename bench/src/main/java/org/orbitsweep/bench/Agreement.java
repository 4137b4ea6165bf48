package org.orbitsweep.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Whether a peer's answer is the one expected, and how far off it was found to be. */
record Agreement(boolean holds, String finding) {

  /** A pass, by the indices of its satellite and site, in seconds from the start. */
  record ComparedPass(int satellite, int site, double start, double end) {
    private List<Integer> pair() {
      return List.of(satellite, site);
    }

    private double duration() {
      return end - start;
    }

    private boolean overlaps(ComparedPass other) {
      return start <= other.end && other.start <= end;
    }

    private double distance(ComparedPass other) {
      return Math.max(Math.abs(start - other.start), Math.abs(end - other.end));
    }
  }

  /**
   * How far a peer's passes may be from the product's.
   *
   * @param edge the difference allowed in a start or an end, in seconds
   * @param brief a pass shorter than this, in seconds, may be found by one side alone
   * @param strays the share of the longer passes that may be found by one side alone
   */
  record PassTolerance(double edge, double brief, double strays) {
    PassTolerance(double edge, double brief) {
      this(edge, brief, 0);
    }
  }

  /** Compares values in order, to a tolerance that is relative. */
  static Agreement ofValues(double[] expected, double[] found, double tolerance) {
    if (found.length != expected.length || found.length == 0) {
      return new Agreement(false, format("%,d values for %,d", found.length, expected.length));
    }
    double worst =
        IntStream.range(0, found.length)
            .mapToDouble(
                k -> found[k] == 0 && expected[k] == 0 ? 0 : Math.abs(found[k] / expected[k] - 1))
            .reduce(0, Math::max);
    return new Agreement(
        worst <= tolerance,
        format("%,d values, within a share of %.2g (%s allowed)", found.length, worst, tolerance));
  }

  /** Compares levels in order, to a tolerance in dB. */
  static Agreement ofDecibels(double[] expected, double[] found, double tolerance) {
    if (found.length != expected.length || found.length == 0) {
      return new Agreement(false, format("%,d values for %,d", found.length, expected.length));
    }
    double worst =
        IntStream.range(0, found.length)
            .mapToDouble(k -> Math.abs(found[k] - expected[k]))
            .reduce(0, Math::max);
    return new Agreement(
        worst <= tolerance,
        format("%,d values, within %.2g dB (%s allowed)", found.length, worst, tolerance));
  }

  /** Compares positions in order, to a tolerance in metres. */
  static Agreement ofPositions(List<Vector3D> expected, List<Vector3D> found, double tolerance) {
    if (found.size() != expected.size() || found.isEmpty()) {
      return new Agreement(false, format("%,d positions for %,d", found.size(), expected.size()));
    }
    double worst =
        IntStream.range(0, found.size())
            .mapToDouble(k -> found.get(k).distance(expected.get(k)))
            .reduce(0, Math::max);
    return new Agreement(
        worst <= tolerance, format("within %.2g m (%s allowed)", worst, tolerance));
  }

  /** Pairs each of the product's passes with one of the peer's that overlaps it. */
  static Agreement ofPasses(
      List<ComparedPass> product, List<ComparedPass> peer, PassTolerance tolerance) {
    Map<List<Integer>, List<ComparedPass>> unpaired =
        peer.stream()
            .collect(
                Collectors.groupingBy(ComparedPass::pair, Collectors.toCollection(ArrayList::new)));
    List<ComparedPass> alone = new ArrayList<>();
    double worst = 0;
    for (ComparedPass pass : product) {
      List<ComparedPass> candidates = unpaired.getOrDefault(pass.pair(), new ArrayList<>());
      Optional<ComparedPass> twin = candidates.stream().filter(pass::overlaps).findFirst();
      if (twin.isPresent()) {
        candidates.remove(twin.get());
        worst = Math.max(worst, pass.distance(twin.get()));
      } else {
        alone.add(pass);
      }
    }
    int missed = alone.size();
    unpaired.values().forEach(alone::addAll);
    double longest = alone.stream().mapToDouble(ComparedPass::duration).reduce(0, Math::max);
    String finding =
        format(
            "%,d of %,d passes, their ends within %.2g s (%s allowed)",
            product.size() - missed, product.size(), worst, tolerance.edge);
    long strays = alone.stream().filter(pass -> !(pass.duration() <= tolerance.brief)).count();
    if (tolerance.strays > 0) {
      finding +=
          format(
              "; %,d missed and %,d extra (%s%% allowed)",
              missed, alone.size() - missed, 100 * tolerance.strays);
    } else if (!alone.isEmpty()) {
      finding +=
          format(
              "; %,d missed and %,d extra, the longest of %.1f s (%s allowed)",
              missed, alone.size() - missed, longest, tolerance.brief);
    }
    return new Agreement(
        missed < product.size()
            && worst <= tolerance.edge
            && strays <= tolerance.strays * product.size(),
        finding);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
