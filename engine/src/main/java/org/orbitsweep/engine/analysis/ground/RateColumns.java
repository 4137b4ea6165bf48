package org.orbitsweep.engine.analysis.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.analysis.AddedColumns;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.ground.rates.ContactRates;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;

/** Adds to each contact the data that it can carry. */
public record RateColumns(@Nullable ScheduleRules rules)
    implements AddedColumns<RateColumns.Carried> {
  /** Both are NaN if the link has no rate. */
  public record Carried(double bits, double peakBitsPerSecond) {}

  @Override
  public String table() {
    return ContactsAnalysis.TABLE;
  }

  @Override
  public List<Column<Carried>> columns() {
    return List.of(
        Column.<Carried>real(
                "data_gb",
                "the data that it can carry, scheduled or not, in 10⁹ bytes. Only if the scenario has rates, and null if neither end has one",
                row -> row.bits() / ContactData.BITS_PER_GIGABYTE)
            .orNull(),
        Column.<Carried>real(
                "peak_rate_mbit_s",
                "its highest rate, likewise",
                row -> row.peakBitsPerSecond() / 1e6)
            .orNull());
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return UsedContacts.ratesOf(design, rules).stages();
  }

  @Override
  public Rows<Carried> begin(AnalysisContext context, int firstSatellite, int endSatellite) {
    ContactRates rates = UsedContacts.ratesOf(context.design(), rules);
    Contacts contacts = context.products().of(rates.contacts());
    ContactData data = rates.read(context.products());
    return (satellite, station, start, end) -> {
      int contact = contacts.numberOf(satellite, station, start);
      return new Carried(data.bits(contact), data.peakBitsPerSecond(contact));
    };
  }
}
