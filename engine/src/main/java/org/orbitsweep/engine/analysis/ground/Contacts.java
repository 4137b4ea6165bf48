package org.orbitsweep.engine.analysis.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.PassDetail;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SiteCatalogue;

/**
 * Contacts as columns, sorted by satellite, start and station. Times are microseconds since the
 * window's start.
 */
record Contacts(int[] satellite, int[] station, long[] start, long[] end) {
  /** About what one takes of the heap while it is found, sorted and selected. */
  static final int BYTES_EACH = 100;

  private record Contact(int satellite, int station, long start, long end) {}

  /**
   * All contacts of the satellites from one id to under another, failed or not, with every station.
   */
  static Contacts of(AnalysisContext context, int first, int end) {
    Design design = context.design();
    SiteCatalogue places = design.stations().places();
    Object key =
        List.of(
            design.constellation(),
            design.window(),
            design.shape(),
            design.orientation(),
            places.sites(),
            first,
            end);
    return context.shared().get(Contacts.class, key, () -> search(context, first, end));
  }

  private static Contacts search(AnalysisContext context, int first, int end) {
    List<Contact> all = new ArrayList<>();
    ContactSearch.run(
        context,
        first,
        end,
        station -> true,
        PassDetail.TIMES,
        passes -> {
          PassBuffer buffer = passes.buffer();
          for (int pass = 0; pass < buffer.size(); pass++) {
            if (buffer.isWhole(pass)) {
              all.add(
                  new Contact(
                      passes.satelliteId(pass),
                      passes.tile().siteId(buffer.site(pass)),
                      buffer.start(pass),
                      buffer.end(pass)));
            }
          }
        });
    all.sort(
        Comparator.comparingInt(Contact::satellite)
            .thenComparingLong(Contact::start)
            .thenComparingInt(Contact::station));
    return new Contacts(
        all.stream().mapToInt(Contact::satellite).toArray(),
        all.stream().mapToInt(Contact::station).toArray(),
        all.stream().mapToLong(Contact::start).toArray(),
        all.stream().mapToLong(Contact::end).toArray());
  }

  int size() {
    return satellite.length;
  }

  /** Those whose index passes a test, in the same order. */
  Contacts where(IntPredicate isKept) {
    int[] kept = new int[size()];
    int count = 0;
    for (int contact = 0; contact < kept.length; contact++) {
      kept[count] = contact;
      count += isKept.test(contact) ? 1 : 0;
    }
    Contacts some = new Contacts(new int[count], new int[count], new long[count], new long[count]);
    for (int k = 0; k < count; k++) {
      some.satellite[k] = satellite[kept[k]];
      some.station[k] = station[kept[k]];
      some.start[k] = start[kept[k]];
      some.end[k] = end[kept[k]];
    }
    return some;
  }

  /** The index of the first contact that does not sort before a satellite's at a start time. */
  int firstFrom(int satelliteId, long startMicros) {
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
}
