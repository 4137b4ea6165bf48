package org.orbitsweep.engine.analysis.ground.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.StageSearch;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SearchSpec;

/**
 * Finds the contacts of all satellites with all stations, failed and inactive ones included, so
 * that designs which differ only in those share the product. Tasks share out the satellites.
 */
public record ContactsStage(SearchSpec search)
    implements ContactSource, DivisibleStage<Contacts, Contacts> {
  private static final double SECONDS_PER_CONTACT = 400e-9;
  private static final double SECONDS_PER_ARC = 100e-9;

  /** The heap that a contact takes at most: as it is found, joined and sent to the tasks. */
  static final int HEAP_BYTES_PER_CONTACT = 100;

  public static ContactsStage of(Design design) {
    return new ContactsStage(design.stationSearch());
  }

  @Override
  public String activity() {
    return "searching for contacts";
  }

  @Override
  public double countPerStation(Workload workload) {
    return workload.geometry().contactsPerStation();
  }

  /** The time to search all satellites over all stations. */
  public static double seconds(Workload workload) {
    return workload.propagationSeconds()
        + workload.contacts() * SECONDS_PER_CONTACT
        + workload.geometry().arcs() * SECONDS_PER_ARC;
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(seconds(workload))
        .plusSetup(workload.geometry().propagation().repeatedSeconds())
        .plusHeap(workload.contacts() * HEAP_BYTES_PER_CONTACT);
  }

  @Override
  public double productBytes(Workload workload) {
    return workload.contacts() * Contacts.BYTES_EACH;
  }

  @Override
  public int mostTasks(Workload workload) {
    return search.satellites();
  }

  @Override
  public Contacts makeShare(StageContext context, int task, int tasks) {
    int first = (int) ((long) task * search.satellites() / tasks);
    int end = (int) ((task + 1L) * search.satellites() / tasks);
    List<List<Contacts.Found>> bySatellite =
        Stream.<List<Contacts.Found>>generate(ArrayList::new).limit(end - first).toList();
    new StageSearch(search)
        .run(
            context,
            first,
            end,
            (found, tile) -> {
              for (int pass = 0; pass < found.size(); pass++) {
                if (found.isWhole(pass)) {
                  int satellite = found.satellite(pass);
                  bySatellite
                      .get(satellite)
                      .add(
                          new Contacts.Found(
                              first + satellite,
                              tile.siteId(found.site(pass)),
                              found.start(pass),
                              found.end(pass)));
                }
              }
            });
    return Contacts.of(bySatellite);
  }

  @Override
  public Contacts join(Products inputs, List<Contacts> shares) {
    return shares.size() == 1 ? shares.get(0) : Contacts.join(shares);
  }
}
