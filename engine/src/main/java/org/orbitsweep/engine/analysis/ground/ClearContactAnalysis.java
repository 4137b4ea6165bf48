package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/**
 * The expected share of the window in which a satellite is in contact with a station under a clear
 * sky. The stations' skies are independent. It adds its column to the table {@code downlink}.
 */
public record ClearContactAnalysis(@Nullable ScheduleRules rules)
    implements StandaloneAnalysis, AddedColumns<Double> {

  public static final Figure CLEAR_CONTACT_FRACTION =
      Figure.of(
              "clear_contact_fraction",
              "Time in contact under a clear sky",
              Unit.SHARE,
              "the mean over the window of 1 − Π(1 − p), over the stations in contact, where p is a station's `clear_probability`. Only if a site or a station has that key")
          .gatheredBy(Figure.Gathering.MEAN)
          .higherIsBetter();

  private static final double SECONDS_PER_CONTACT = 50e-9;

  /** The mean over the satellites that serve. */
  private static final class Mean extends RowTotals<Double> {
    private static final List<Statistic<Double>> STATISTICS =
        List.of(Statistic.of(CLEAR_CONTACT_FRACTION, fraction -> fraction));

    @Override
    protected List<Statistic<Double>> statistics() {
      return STATISTICS;
    }
  }

  @Override
  public List<Table<?>> tables() {
    return List.of();
  }

  @Override
  public List<Figure> figures() {
    return List.of(CLEAR_CONTACT_FRACTION);
  }

  @Override
  public List<AddedColumns<?>> addedColumns() {
    return List.of(this);
  }

  @Override
  public String table() {
    return DownlinkFigures.TABLE.name();
  }

  @Override
  public List<Column<Double>> columns() {
    return List.of(Column.<Double>of(CLEAR_CONTACT_FRACTION, fraction -> fraction).orNull());
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return UsedContacts.of(design, rules).stages();
  }

  /** The contacts are gone through once for the figure, and once for the column. */
  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(
        2 * (UsedContacts.seconds(workload) + workload.activeContacts() * SECONDS_PER_CONTACT));
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    int satellites = design.constellation().size();
    Contacts used = UsedContacts.of(design, rules).read(context.products(), 0, satellites);
    Mean totals = new Mean();
    for (int satellite = 0; satellite < satellites; satellite++) {
      totals.addUnweighted(fraction(design, used, satellite));
    }
    context.totals().accept(totals);
    context.progress().accept(1);
  }

  @Override
  public Rows<Double> begin(AnalysisContext context, int firstSatellite, int endSatellite) {
    Design design = context.design();
    Contacts used =
        UsedContacts.of(design, rules).read(context.products(), firstSatellite, endSatellite);
    return (satellite, place, start, end) -> fraction(design, used, satellite);
  }

  /** NaN for a satellite that never serves. */
  private static double fraction(Design design, Contacts used, int satellite) {
    if (!design.everServes(satellite)) {
      return Double.NaN;
    }
    SiteCatalogue stations = design.stations().places();
    int next = used.firstFrom(satellite, 0);
    int end = used.firstFrom(satellite + 1, 0);
    int[] underWay = new int[end - next];
    int count = 0;
    double clearMicros = 0;
    // Each step goes to the next start or end of a contact.
    for (long now = 0; next < end || count > 0; ) {
      while (next < end && used.start(next) <= now) {
        underWay[count++] = next++;
      }
      long until = next < end ? used.start(next) : design.window().micros();
      double allCloudy = 1;
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int contact = underWay[k];
        if (used.end(contact) > now) {
          underWay[kept++] = contact;
          until = Math.min(until, used.end(contact));
          allCloudy *= 1 - stations.clearProbability(used.station(contact));
        }
      }
      count = kept;
      clearMicros += (1 - allCloudy) * (until - now);
      now = until;
    }
    return clearMicros / design.window().micros();
  }
}
