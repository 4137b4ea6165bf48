package org.orbitsweep.engine.analysis.ground.contacts;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.analysis.ground.schedule.ScheduleProblem;
import org.orbitsweep.engine.model.ConstellationService;

/**
 * Contacts, sorted by satellite, start and station, and numbered in that order. Times are
 * microseconds since the window's start.
 */
public final class Contacts implements Serializable {
  static final int BYTES_EACH = 2 * Integer.BYTES + 2 * Long.BYTES;

  /** A contact as the search finds it, before all are sorted into columns. */
  record Found(int satellite, int station, long start, long end) {}

  private final int[] satellite;
  private final int[] station;
  private final long[] start;
  private final long[] end;

  private Contacts(int size) {
    satellite = new int[size];
    station = new int[size];
    start = new long[size];
    end = new long[size];
  }

  /** Takes a list for each satellite, in the order of their ids, and sorts each list. */
  static Contacts of(List<List<Found>> bySatellite) {
    Contacts all = new Contacts(bySatellite.stream().mapToInt(List::size).sum());
    Comparator<Found> order =
        Comparator.comparingLong(Found::start).thenComparingInt(Found::station);
    int next = 0;
    for (List<Found> ofSatellite : bySatellite) {
      ofSatellite.sort(order);
      for (Found found : ofSatellite) {
        all.set(next++, found.satellite(), found.station(), found.start(), found.end());
      }
    }
    return all;
  }

  /** Joins the contacts of consecutive ranges of satellites. */
  static Contacts join(List<Contacts> shares) {
    Contacts all = new Contacts(shares.stream().mapToInt(Contacts::size).sum());
    int next = 0;
    for (Contacts share : shares) {
      for (int contact = 0; contact < share.size(); contact++) {
        all.copy(next++, share, contact);
      }
    }
    return all;
  }

  private void copy(int index, Contacts from, int contact) {
    set(
        index,
        from.satellite[contact],
        from.station[contact],
        from.start[contact],
        from.end[contact]);
  }

  private void set(int index, int satelliteId, int stationId, long startMicros, long endMicros) {
    satellite[index] = satelliteId;
    station[index] = stationId;
    start[index] = startMicros;
    end[index] = endMicros;
  }

  public int size() {
    return satellite.length;
  }

  public int satellite(int contact) {
    return satellite[contact];
  }

  public int station(int contact) {
    return station[contact];
  }

  public long start(int contact) {
    return start[contact];
  }

  public long end(int contact) {
    return end[contact];
  }

  /** Tests by its number whether a contact is one of a serving satellite with an active station. */
  public IntPredicate isPossible(BitSet activeStations, ConstellationService service) {
    return contact ->
        activeStations.get(station[contact]) && service.everServes(satellite[contact]);
  }

  /** Those of the satellites in [firstSatellite, endSatellite) whose number passes a test. */
  public Contacts where(int firstSatellite, int endSatellite, IntPredicate isKept) {
    int first = firstFrom(firstSatellite, 0);
    int[] kept = new int[firstFrom(endSatellite, 0) - first];
    int count = 0;
    for (int contact = first; contact < first + kept.length; contact++) {
      kept[count] = contact;
      count += isKept.test(contact) ? 1 : 0;
    }
    Contacts some = new Contacts(count);
    for (int k = 0; k < count; k++) {
      some.copy(k, this, kept[k]);
    }
    return some;
  }

  /** The number of the first contact that does not sort before a satellite's at a start time. */
  public int firstFrom(int satelliteId, long startMicros) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (satellite[middle] < satelliteId
          || (satellite[middle] == satelliteId && start[middle] < startMicros)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The number of a contact that is among these. */
  public int numberOf(int satelliteId, int stationId, long startMicros) {
    int contact = firstFrom(satelliteId, startMicros);
    while (station[contact] != stationId) {
      contact++;
    }
    return contact;
  }

  /** Takes each contact's worth, and each station's antennas. */
  public ScheduleProblem toSchedule(double[] worth, int[] antennas, long setupMicros) {
    return new ScheduleProblem(satellite, station, start, end, worth, antennas, setupMicros);
  }
}
