package org.orbitsweep.engine.analysis.recorder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.SatelliteStage;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StageContext;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.engine.analysis.ground.UsedContacts;
import org.orbitsweep.engine.analysis.ground.contacts.ContactWalk;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.ground.rates.FlatData;
import org.orbitsweep.engine.analysis.ground.rates.Links;
import org.orbitsweep.engine.analysis.recorder.DownlinkCapacity.Stretch;
import org.orbitsweep.engine.link.Link;
import org.orbitsweep.engine.link.Throughput;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.LinkSpec;
import org.orbitsweep.engine.model.SearchSpec;

/** Works out each satellite's {@link DownlinkCapacity}, from the contacts that carry data. */
public record CapacityStage(UsedContacts used, LinkSpec links)
    implements SatelliteStage<DownlinkCapacity> {
  private static final double SECONDS_PER_STEP = 400e-9;

  /** About how often a rate that changes within a contact does so. */
  private static final int STEPS_PER_CONTACT = 20;

  /** Takes null for a design without a schedule. */
  public static CapacityStage of(Design design, @Nullable ScheduleRules rules) {
    return new CapacityStage(UsedContacts.of(design, rules), design.links());
  }

  private boolean hasStations() {
    return !links.receivers().isEmpty();
  }

  @Override
  public String activity() {
    return "working out downlink rates";
  }

  @Override
  public List<Stage<?>> inputs() {
    return hasStations() ? used.stages() : List.of();
  }

  /** About how many steps the capacities of all satellites have. */
  double steps(Workload workload) {
    return used.contacts().activeCount(workload) * (links.isFlat() ? 1 : STEPS_PER_CONTACT);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(
            steps(workload) * SECONDS_PER_STEP
                + (links.isFlat() ? 0 : workload.propagationSeconds()))
        .plusHeap(3 * productBytes(workload));
  }

  @Override
  public double productBytes(Workload workload) {
    return steps(workload) * DownlinkCapacity.BYTES_PER_STEP;
  }

  @Override
  public int satellites() {
    return used.contacts().search().satellites();
  }

  @Override
  public List<DownlinkCapacity> makeFor(StageContext context, int first, int end) {
    List<List<Stretch>> stretches =
        Stream.<List<Stretch>>generate(ArrayList::new).limit(end - first).toList();
    if (hasStations()) {
      Contacts contacts = used.read(context.inputs(), first, end);
      if (links.isFlat()) {
        addFlat(contacts, satellite -> stretches.get(satellite - first));
      } else {
        addChanging(context, contacts, first, end, satellite -> stretches.get(satellite - first));
      }
    }
    return stretches.stream().map(DownlinkCapacity::ofBest).toList();
  }

  private void addFlat(Contacts contacts, IntFunction<List<Stretch>> ofSatellite) {
    ContactData data = new FlatData(contacts, links);
    for (int contact = 0; contact < contacts.size(); contact++) {
      ofSatellite
          .apply(contacts.satellite(contact))
          .add(
              new Stretch(
                  contacts.start(contact),
                  contacts.end(contact),
                  data.peakBitsPerSecond(contact),
                  contacts.station(contact)));
    }
  }

  private void addChanging(
      StageContext context,
      Contacts contacts,
      int first,
      int end,
      IntFunction<List<Stretch>> ofSatellite) {
    Links made = new Links(links, context.shared());
    SearchSpec search = used.contacts().search();
    new ContactWalk(search, contacts, first, end, context.shared(), context.kernels())
        .run(
            (contact, sight, from, to) -> {
              int station = contacts.station(contact);
              Link link = made.between(contacts.satellite(contact), station);
              List<Stretch> stretches = ofSatellite.apply(contacts.satellite(contact));
              Throughput.Listener listener =
                  (start, stop, rate) ->
                      stretches.add(
                          new Stretch(
                              Math.round(start * 1e6), Math.round(stop * 1e6), rate, station));
              if (link != null) {
                link.carry(sight, from / 1e6, to / 1e6, new Throughput(listener));
              }
            },
            context.progress());
  }
}
