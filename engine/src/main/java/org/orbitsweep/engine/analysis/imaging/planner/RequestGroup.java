package org.orbitsweep.engine.analysis.imaging.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Requests that can affect one another, with their chances. Satellites, requests and chances are
 * numbered anew from 0. Each satellite's chances are neighbours, in order of earliest start.
 */
final class RequestGroup {
  final TaskingProblem problem;

  // By satellite.
  final int[] satelliteId;
  final int[] firstChance;
  private final long[] longestChance;
  private final List<List<Reservoir>> reservoirs = new ArrayList<>();

  // By request.
  final int[] requestId;
  final int[] site;
  final double[] weight;
  final long[] imagingMicros;
  private final int[] firstOfRequest;

  // By chance.
  final int[] request;
  final int[] satellite;
  final byte[] sensor;
  final long[] earliest;
  final long[] latest;

  private final int[] chancesByRequest;

  /**
   * @param stretches in order of satellite and time
   * @param numbers scratch: one for each request of the problem, and 0 for those of this group
   */
  RequestGroup(TaskingProblem problem, List<Stretch> stretches, int[] numbers) {
    this.problem = problem;
    satelliteId = stretches.stream().mapToInt(Stretch::satellite).distinct().toArray();
    firstChance = new int[satelliteId.length + 1];
    longestChance = new long[satelliteId.length];
    int size = stretches.stream().mapToInt(Stretch::wanted).sum();
    request = new int[size];
    satellite = new int[size];
    sensor = new byte[size];
    earliest = new long[size];
    latest = new long[size];
    requestId = copyChances(stretches, numbers);

    site = Arrays.stream(requestId).map(problem::siteOf).toArray();
    weight = Arrays.stream(site).mapToDouble(s -> problem.weight()[s]).toArray();
    imagingMicros = Arrays.stream(site).mapToLong(s -> problem.imagingMicros()[s]).toArray();
    firstOfRequest = new int[requests() + 1];
    for (int chance = 0; chance < size; chance++) {
      firstOfRequest[request[chance] + 1]++;
    }
    for (int r = 0; r < requests(); r++) {
      firstOfRequest[r + 1] += firstOfRequest[r];
    }
    chancesByRequest = new int[size];
    int[] next = firstOfRequest.clone();
    for (int chance = 0; chance < size; chance++) {
      chancesByRequest[next[request[chance]]++] = chance;
    }
  }

  /** Returns the problem's number of each request. */
  private int[] copyChances(List<Stretch> stretches, int[] numbers) {
    IntStream.Builder ids = IntStream.builder();
    int requests = 0;
    int chance = 0;
    int own = -1;
    for (Stretch stretch : stretches) {
      if (own < 0 || satelliteId[own] != stretch.satellite()) {
        own++;
        reservoirs.add(stretch.reservoirs());
      }
      Chances chances = imager(own).chances();
      for (int k = stretch.first(); k < stretch.end(); k++) {
        int id = chances.request()[k];
        if (!problem.isWanted(id)) {
          continue;
        }
        if (numbers[id] == 0) {
          numbers[id] = ++requests;
          ids.add(id);
        }
        request[chance] = numbers[id] - 1;
        satellite[chance] = own;
        sensor[chance] = chances.sensor()[k];
        earliest[chance] = chances.earliest()[k];
        latest[chance] = chances.latest()[k];
        longestChance[own] = Math.max(longestChance[own], latest[chance] - earliest[chance]);
        chance++;
      }
      firstChance[own + 1] = chance;
    }
    int[] result = ids.build().toArray();
    for (int id : result) {
      numbers[id] = 0;
    }
    return result;
  }

  int satellites() {
    return satelliteId.length;
  }

  int requests() {
    return requestId.length;
  }

  int chances() {
    return request.length;
  }

  Imager imager(int satellite) {
    return problem.imagers().get(satelliteId[satellite]);
  }

  LinesOfSight linesOfSight(int satellite) {
    return new LinesOfSight(imager(satellite).path(), problem.sitePositions());
  }

  /** Those of a satellite's reservoirs that some plan might empty. */
  List<Reservoir> reservoirs(int satellite) {
    return reservoirs.get(satellite);
  }

  int chanceCount(int request) {
    return firstOfRequest[request + 1] - firstOfRequest[request];
  }

  int chanceOf(int request, int k) {
    return chancesByRequest[firstOfRequest[request] + k];
  }

  /** The end of the last collect that a chance allows. */
  long latestEnd(int chance) {
    return latest[chance] + imagingMicros[request[chance]];
  }

  /** The satellite's chances before this one have all closed before the time. */
  int firstOpenAt(int satellite, long micros) {
    return firstOpeningAfter(satellite, micros - longestChance[satellite] - 1);
  }

  /** The satellite's first chance whose earliest start is after a time, or the end of them all. */
  int firstOpeningAfter(int satellite, long micros) {
    int low = firstChance[satellite];
    int high = firstChance[satellite + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (earliest[middle] > micros) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  double totalWeight() {
    double total = 0;
    for (double each : weight) {
      total += each;
    }
    return total;
  }
}
