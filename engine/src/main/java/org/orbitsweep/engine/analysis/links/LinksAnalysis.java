package org.orbitsweep.engine.analysis.links;

import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.UsedContacts;
import org.orbitsweep.engine.analysis.ground.contacts.ContactWalk;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.contacts.ContactsStage;
import org.orbitsweep.engine.analysis.ground.rates.Links;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.link.Link;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;

/**
 * Writes a row for each sample within a contact, scheduled or not. Its items are the satellites.
 *
 * @param withBudget whether the table has the lines of the link budget
 */
public record LinksAnalysis(long stepMicros, boolean withBudget) implements StandaloneAnalysis {
  /** A budget with its atmosphere takes this many times the time and the disk of a plain row. */
  private static final int ROWS_PER_BUDGET = 3;

  private static final Link.State UNKNOWN = new Link.State(Double.NaN, null);

  @Override
  public List<Table<?>> tables() {
    return List.of(LinkRow.table(withBudget));
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return List.of(ContactsStage.of(design));
  }

  @Override
  public Cost cost(Workload workload) {
    double seconds =
        workload.geometry().contactSecondsPerStation()
            * workload.design().activeStations().cardinality();
    return Cost.ofSeconds(workload.propagationSeconds())
        .plusRows(seconds * 1e6 / stepMicros * (withBudget ? ROWS_PER_BUDGET : 1));
  }

  @Override
  public int items(Design design) {
    return design.constellation().size();
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    if (!context.writesTables()) {
      context.progress().accept(1);
      return;
    }
    Design design = context.design();
    Contacts contacts = UsedContacts.of(design, null).read(context.products(), first, end);
    Links links = new Links(design.links(), context.shared());
    RowWriter<LinkRow> writer = context.writer(LinkRow.table(withBudget));
    ContactWalk.Visitor sampler =
        (contact, sight, from, to) -> {
          int satellite = contacts.satellite(contact);
          int station = contacts.station(contact);
          Link link = links.between(satellite, station);
          for (long micros = Window.samplesBefore(from, stepMicros) * stepMicros;
              micros < to;
              micros += stepMicros) {
            double time = micros / 1e6;
            writer.add(
                new LinkRow(
                    design.id(),
                    satellite,
                    station,
                    design.window().utcMicros(micros),
                    sight.pointing(time),
                    link == null ? UNKNOWN : link.stateAt(sight, time)));
          }
        };
    new ContactWalk(
            design.stationSearch(), contacts, first, end, context.shared(), context.kernels())
        .run(sampler, context.progress());
  }
}
