package org.orbitsweep.engine.analysis.ground.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.SearchSpec;

/** Cuts each contact into the fewest equal pieces that last no longer than so many microseconds. */
public record PiecesStage(ContactsStage whole, long pieceMicros) implements ContactSource {
  private static final double SECONDS_PER_PIECE = 150e-9;

  @Override
  public String activity() {
    return "cutting contacts into pieces";
  }

  @Override
  public List<Stage<?>> inputs() {
    return List.of(whole);
  }

  @Override
  public SearchSpec search() {
    return whole.search();
  }

  @Override
  public double countPerStation(Workload workload) {
    return whole.countPerStation(workload)
        + workload.geometry().contactSecondsPerStation() * 1e6 / pieceMicros;
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(count(workload) * SECONDS_PER_PIECE)
        .plusHeap(count(workload) * ContactsStage.HEAP_BYTES_PER_CONTACT);
  }

  @Override
  public double productBytes(Workload workload) {
    return count(workload) * Contacts.BYTES_EACH;
  }

  @Override
  public Contacts make(StageContext context) {
    Contacts contacts = context.inputs().of(whole);
    List<List<Contacts.Found>> bySatellite =
        Stream.<List<Contacts.Found>>generate(ArrayList::new).limit(search().satellites()).toList();
    for (int contact = 0; contact < contacts.size(); contact++) {
      int satellite = contacts.satellite(contact);
      long duration = contacts.end(contact) - contacts.start(contact);
      long pieces = (duration + pieceMicros - 1) / pieceMicros;
      long start = contacts.start(contact);
      for (long piece = 1; piece <= pieces; piece++) {
        // This is duration × piece / pieces, without a product that could overflow.
        long end =
            contacts.start(contact)
                + duration / pieces * piece
                + duration % pieces * piece / pieces;
        bySatellite
            .get(satellite)
            .add(new Contacts.Found(satellite, contacts.station(contact), start, end));
        start = end;
      }
    }
    context.progress().accept(1);
    return Contacts.of(bySatellite);
  }
}
