package org.orbitsweep.engine.analysis.ground.contacts;

import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SearchSpec;

/** A stage whose product is the contacts with all stations, whole or in pieces. */
public interface ContactSource extends Stage<Contacts> {
  /** The contacts of a design, in pieces of at most so many microseconds, or whole if that is 0. */
  static ContactSource of(Design design, long pieceMicros) {
    ContactsStage whole = ContactsStage.of(design);
    return pieceMicros == 0 ? whole : new PiecesStage(whole, pieceMicros);
  }

  /** The search that finds them. */
  SearchSpec search();

  /** About how many there are for each station. */
  double countPerStation(Workload workload);

  /** About how many there are with all stations. */
  default double count(Workload workload) {
    return countPerStation(workload) * workload.design().stationCount();
  }

  /** About how many there are with the active stations. */
  default double activeCount(Workload workload) {
    return countPerStation(workload) * workload.design().activeStations().cardinality();
  }
}
