package org.orbitsweep.jobs.own;

import java.util.List;
import java.util.stream.Stream;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.Analysis;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.SatelliteAnalysis;
import org.orbitsweep.engine.analysis.SatelliteAnalysis.SitePass;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.ContactsAnalysis;
import org.orbitsweep.engine.analysis.ground.ScheduleRules;
import org.orbitsweep.engine.analysis.ground.UsedContacts;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.jobs.scenario.outputs.AnalysisKeys;
import org.orbitsweep.jobs.scenario.outputs.AnalysisRequest;
import org.orbitsweep.jobs.scenario.outputs.ScheduleKeys;

/**
 * An output from outside the product. It gives each satellite's longest time with no site in view,
 * and its passes that end after its last scheduled contact. It adds to each contact the time since
 * the satellite's previous scheduled one.
 */
public final class IdleOutput implements AnalysisKeys {
  private static final Figure LONGEST_IDLE =
      Figure.of(
              "longest_idle_s",
              "Longest idle time",
              Unit.SECONDS,
              "the longest time from one view of a site to the next")
          .gatheredBy(Figure.Gathering.GREATEST)
          .lowerIsBetter();
  private static final Figure UNSENT =
      Figure.of(
              "unsent_count",
              "Passes left aboard",
              Unit.COUNT,
              "the passes that end after the last scheduled contact")
          .gatheredBy(Figure.Gathering.SUM)
          .lowerIsBetter();

  /** What the fold keeps of one satellite, which ends as its row. */
  private static final class Idle {
    int satellite;
    long lastContactEnd;
    long inViewUntil;
    long longestMicros;
    int unsent;
  }

  private static final Table<Idle> TABLE =
      new Table<>(
          "idle",
          List.of(
              Column.id(Id.SATELLITE, idle -> idle.satellite),
              Column.of(LONGEST_IDLE, idle -> idle.longestMicros / 1e6),
              Column.of(UNSENT, idle -> idle.unsent)));

  private static final class IdleTotals extends RowTotals<Idle> {
    @Override
    protected List<Statistic<Idle>> statistics() {
      return List.of(
          Statistic.of(LONGEST_IDLE, idle -> idle.longestMicros / 1e6),
          Statistic.of(UNSENT, idle -> idle.unsent));
    }
  }

  private record SinceLastContact(ScheduleRules rules) implements AddedColumns<Double> {
    @Override
    public String table() {
      return ContactsAnalysis.TABLE;
    }

    @Override
    public List<Column<Double>> columns() {
      return List.of(
          Column.<Double>real(
                  "since_last_s", "the time since the previous scheduled contact began", s -> s)
              .orNull());
    }

    @Override
    public List<Stage<?>> needs(Design design) {
      return UsedContacts.of(design, rules).stages();
    }

    @Override
    public Rows<Double> begin(AnalysisContext context, int first, int end) {
      Contacts used = UsedContacts.of(context.design(), rules).read(context.products(), first, end);
      return (satellite, station, start, stop) -> {
        int previous = used.firstFrom(satellite, start) - 1;
        return previous >= 0 && used.satellite(previous) == satellite
            ? (start - used.start(previous)) / 1e6
            : Double.NaN;
      };
    }
  }

  private record IdleAnalysis(ScheduleRules rules) implements SatelliteAnalysis {
    @Override
    public List<Table<?>> tables() {
      return List.of(TABLE);
    }

    @Override
    public List<Figure> figures() {
      return List.of(LONGEST_IDLE, UNSENT);
    }

    @Override
    public List<Stage<?>> needs(Design design) {
      return UsedContacts.of(design, rules).stages();
    }

    @Override
    public List<AddedColumns<?>> addedColumns() {
      return List.of(new SinceLastContact(rules));
    }

    @Override
    public Cost cost(Workload workload) {
      return Cost.ofSeconds(workload.passes() * 100e-9).plusRows(workload.satellites());
    }

    @Override
    public Fold fold(AnalysisContext context, int first, int end) {
      Contacts used = UsedContacts.of(context.design(), rules).read(context.products(), first, end);
      List<Idle> idles = Stream.generate(Idle::new).limit(end - first).toList();
      for (int contact = 0; contact < used.size(); contact++) {
        idles.get(used.satellite(contact) - first).lastContactEnd = used.end(contact);
      }
      return new Fold() {
        @Override
        public void add(int slab, int satellite, List<SitePass> passes) {
          Idle idle = idles.get(satellite - first);
          for (SitePass pass : passes) {
            idle.longestMicros = Math.max(idle.longestMicros, pass.start() - idle.inViewUntil);
            idle.inViewUntil = Math.max(idle.inViewUntil, pass.end());
            idle.unsent += pass.isWhole() && pass.end() > idle.lastContactEnd ? 1 : 0;
          }
        }

        @Override
        public void finish() {
          IdleTotals totals = new IdleTotals();
          for (int satellite = first; satellite < end; satellite++) {
            Idle idle = idles.get(satellite - first);
            idle.satellite = satellite;
            context.writer(TABLE).add(idle);
            totals.addUnweighted(idle);
          }
          context.totals().accept(totals);
        }
      };
    }
  }

  @Override
  public List<String> outputs() {
    return List.of(TABLE.name());
  }

  @Override
  public List<Analysis> read(AnalysisRequest request) {
    return request.wantsOverSites(TABLE.name())
        ? List.of(new IdleAnalysis(ScheduleKeys.rules(request)))
        : List.of();
  }

  @Override
  public Offer offer() {
    return Offer.of("stations", new IdleAnalysis(null))
        .shownBy(List.of(Topic.of("Idle satellites", 5, LONGEST_IDLE, UNSENT)));
  }
}
