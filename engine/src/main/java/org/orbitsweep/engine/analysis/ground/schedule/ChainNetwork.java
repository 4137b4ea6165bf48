package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Every way in which an antenna can stay on one satellite, as the paths of a network whose size is
 * linear in the contacts.
 *
 * <p>A node is a time at which a contact of a chain starts or ends. A path begins at any node. Each
 * arc holds the antenna: for a contact, for a wait until the chain's next node, or for the setup
 * time, which ends the path. Nodes are in the order of time, and arcs in that of the nodes they
 * leave.
 */
final class ChainNetwork {
  /** In place of a contact, an arc on which the antenna waits for the same satellite. */
  static final int WAIT = -1;

  /** In place of a contact, an arc on which the antenna sets up for another satellite. */
  static final int SETUP = -2;

  /** The number of nodes, and the node at which every path ends. */
  final int nodes;

  /** By node. */
  final int[] chain;

  /** By node, its first outgoing arc. One more at the end. */
  final int[] firstOut;

  /** By node, its incoming arcs. */
  final IndexGroups incoming;

  /** By arc, the node to which it leads. */
  final int[] head;

  /** By arc, its contact, {@link #WAIT} or {@link #SETUP}. */
  final int[] contact;

  /** Among the arcs of contacts. Each is in at least one, so that it counts only once. */
  final Cliques satellites;

  /** Among all arcs. */
  final Cliques stations;

  /** An arc holds its antenna until the release, which is its end unless it includes a setup. */
  private record Arc(int chain, long start, long end, long release, int contact) {
    Arc(int chain, long start, long end, int contact) {
      this(chain, start, end, end, contact);
    }
  }

  ChainNetwork(Conflicts conflicts, Chains chains) {
    ScheduleProblem problem = conflicts.problem;
    List<Arc> arcs = new ArrayList<>();
    for (int each = 0; each < chains.members.size(); each++) {
      addArcs(problem, each, chains.members.get(each), arcs);
    }
    arcs.sort(Comparator.comparingLong(Arc::start).thenComparingInt(Arc::chain));
    long[] start = arcs.stream().mapToLong(Arc::start).toArray();
    long[] end = arcs.stream().mapToLong(Arc::end).toArray();
    long[] release = arcs.stream().mapToLong(Arc::release).toArray();
    int[] chainOfArc = arcs.stream().mapToInt(Arc::chain).toArray();
    contact = arcs.stream().mapToInt(Arc::contact).toArray();
    firstOut =
        IntStream.rangeClosed(0, start.length)
            .filter(
                arc ->
                    arc == 0
                        || arc == start.length
                        || start[arc] != start[arc - 1]
                        || chainOfArc[arc] != chainOfArc[arc - 1])
            .toArray();
    nodes = firstOut.length - 1;
    chain = IntStream.range(0, nodes).map(node -> chainOfArc[firstOut[node]]).toArray();

    IndexGroups byChain = new IndexGroups(chain, chains.members.size());
    long[] times = Arrays.stream(byChain.members).mapToLong(n -> start[firstOut[n]]).toArray();
    head = new int[start.length];
    int[] station = new int[start.length];
    int[] satellite = new int[start.length];
    for (int arc = 0; arc < start.length; arc++) {
      int own = chainOfArc[arc];
      head[arc] =
          contact[arc] == SETUP || release[arc] > end[arc]
              ? nodes
              : byChain
                  .members[
                  Arrays.binarySearch(
                      times, byChain.offset[own], byChain.offset[own + 1], end[arc])];
      station[arc] = problem.station()[chains.members.members[chains.members.offset[own]]];
      satellite[arc] = contact[arc] < 0 ? -1 : conflicts.satellite[contact[arc]];
    }
    incoming = new IndexGroups(head, nodes + 1);
    satellites = Cliques.covering(satellite, start, end);
    stations = Cliques.of(station, start, release, id -> problem.antennas()[id], chainOfArc);
  }

  private static void addArcs(ScheduleProblem problem, int chain, int[] contacts, List<Arc> arcs) {
    if (contacts.length == 1) {
      // Where few passes are split, one arc for both contact and setup halves the network.
      int only = contacts[0];
      arcs.add(
          new Arc(chain, problem.start()[only], problem.end()[only], problem.release(only), only));
      return;
    }
    long[] starts = Arrays.stream(contacts).mapToLong(c -> problem.start()[c]).toArray();
    long[] ends = Arrays.stream(contacts).mapToLong(c -> problem.end()[c]).sorted().toArray();
    for (int contact : contacts) {
      arcs.add(new Arc(chain, problem.start()[contact], problem.end()[contact], contact));
    }
    long[] times =
        LongStream.concat(Arrays.stream(starts), Arrays.stream(ends)).sorted().distinct().toArray();
    int started = 0;
    int ended = 0;
    for (int k = 0; k < times.length; k++) {
      while (started < starts.length && starts[started] <= times[k]) {
        started++;
      }
      while (ended < ends.length && ends[ended] <= times[k]) {
        ended++;
      }
      if (ended > 0 && ends[ended - 1] == times[k]) {
        arcs.add(new Arc(chain, times[k], times[k] + problem.setup(), SETUP));
      }
      // To wait for the setup time or longer is no better than to leave and come back.
      if (ended > 0
          && started < starts.length
          && starts[started] - ends[ended - 1] < problem.setup()) {
        arcs.add(new Arc(chain, times[k], times[k + 1], WAIT));
      }
    }
  }

  int arcs() {
    return head.length;
  }

  /**
   * Groups the nodes by the clique before which a sweep through these cliques reaches them: the
   * first that comes after all arcs that lead there. The last group comes after all cliques.
   */
  IndexGroups nodesBefore(Cliques cliques) {
    int[] before = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      for (int arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
        before[head[arc]] = Math.max(before[head[arc]], Math.max(before[node], cliques.end[arc]));
      }
    }
    return new IndexGroups(Arrays.copyOf(before, nodes), cliques.size() + 1);
  }
}
