package org.orbitsweep.engine.analysis.ground.rates;

import java.util.List;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.DivisibleStage;
import org.orbitsweep.engine.analysis.Products;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.ContactSource;
import org.orbitsweep.engine.analysis.ground.contacts.ContactWalk;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.link.Link;
import org.orbitsweep.engine.link.Throughput;
import org.orbitsweep.engine.model.LinkSpec;
import org.orbitsweep.engine.model.SearchSpec;

/**
 * Integrates the rate over each contact, those of inactive stations and failed satellites included,
 * so that designs which differ only in those share the product. Tasks share out the satellites.
 */
public record DataStage(ContactSource contacts, LinkSpec links)
    implements DivisibleStage<IntegratedData, IntegratedData> {
  private static final double SECONDS_PER_CONTACT = 2e-6;

  @Override
  public String activity() {
    return "working out link budgets";
  }

  @Override
  public List<Stage<?>> inputs() {
    return List.of(contacts);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(
            workload.propagationSeconds() + contacts.count(workload) * SECONDS_PER_CONTACT)
        .plusSetup(workload.geometry().propagation().repeatedSeconds())
        .plusHeap(2 * productBytes(workload));
  }

  @Override
  public double productBytes(Workload workload) {
    return contacts.count(workload) * IntegratedData.BYTES_EACH;
  }

  @Override
  public int mostTasks(Workload workload) {
    return contacts.search().satellites();
  }

  @Override
  public IntegratedData makeShare(StageContext context, int task, int tasks) {
    SearchSpec search = contacts.search();
    int firstSatellite = (int) ((long) task * search.satellites() / tasks);
    int endSatellite = (int) ((task + 1L) * search.satellites() / tasks);
    Contacts all = context.inputs().of(contacts);
    int first = all.firstFrom(firstSatellite, 0);
    IntegratedData data = new IntegratedData(all.firstFrom(endSatellite, 0) - first);
    Links made = new Links(links, context.shared());
    new ContactWalk(search, all, firstSatellite, endSatellite, context.shared(), context.kernels())
        .run(
            (contact, sight, from, to) -> {
              Link link = made.between(all.satellite(contact), all.station(contact));
              if (link == null) {
                data.setUnknown(contact - first);
              } else {
                Throughput stretch = new Throughput();
                link.carry(sight, from / 1e6, to / 1e6, stretch);
                data.add(contact - first, stretch);
              }
            },
            context.progress());
    return data;
  }

  @Override
  public IntegratedData join(Products inputs, List<IntegratedData> shares) {
    return shares.size() == 1 ? shares.get(0) : IntegratedData.join(shares);
  }
}
