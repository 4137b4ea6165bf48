package org.orbitsweep.engine.analysis.ground;

import java.util.Arrays;
import java.util.List;
import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.analysis.Cost;
import org.orbitsweep.engine.analysis.Stage;
import org.orbitsweep.engine.analysis.StandaloneAnalysis;
import org.orbitsweep.engine.analysis.Workload;
import org.orbitsweep.engine.analysis.ground.contacts.Contacts;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** Measures how much of each active station the schedule uses, and the data that each takes. */
public record StationUsageAnalysis(ScheduleRules rules, boolean writesTable)
    implements StandaloneAnalysis {
  public static final Figure BUSY_FRACTION =
      Figure.of(
          "busy_fraction",
          "Antennas in use",
          Unit.SHARE,
          "the share of the active antennas' time that scheduled contacts take, without the time to set up");

  /** The data is NaN unless every link has a rate. */
  record Usage(int design, int station, int contacts, double busyFraction, double gigabytes) {}

  static final Table<Usage> TABLE =
      Table.of(
          "station_usage",
          List.of(
              Column.id(Id.DESIGN, Usage::design),
              Column.id(Id.STATION, Usage::station),
              Column.of(DownlinkFigures.CONTACT_COUNT, Usage::contacts),
              Column.of(BUSY_FRACTION, Usage::busyFraction),
              Column.of(DownlinkFigures.DATA, Usage::gigabytes).orNull()));

  @Override
  public List<Table<?>> tables() {
    return writesTable ? List.of(TABLE) : List.of();
  }

  @Override
  public List<Figure> figures() {
    return List.of(BUSY_FRACTION);
  }

  @Override
  public List<Stage<?>> needs(Design design) {
    return DesignContacts.stages(design, rules);
  }

  @Override
  public Cost cost(Workload workload) {
    return Cost.ofSeconds(UsedContacts.seconds(workload))
        .plusRows(writesTable ? workload.design().activeStations().cardinality() : 0);
  }

  /** Beside the stages, the work is too little to split. */
  @Override
  public int items(Design design) {
    return 1;
  }

  @Override
  public void run(AnalysisContext context, int first, int end) {
    Design design = context.design();
    DesignContacts all = DesignContacts.read(context, rules);
    Contacts contacts = all.contacts();
    int[] counts = new int[design.stationCount()];
    double[] micros = new double[design.stationCount()];
    double[] bits = new double[design.stationCount()];
    for (int contact : all.used().toArray()) {
      int station = contacts.station(contact);
      counts[station]++;
      micros[station] += (double) (contacts.end(contact) - contacts.start(contact));
      bits[station] += all.data().bits(contact);
    }

    RowWriter<Usage> writer = (writesTable ? context.sink() : RowSink.NONE).writer(TABLE);
    boolean countsData = design.links().hasEveryRate(design.activeStations());
    double allAntennaMicros = 0;
    for (int station : design.activeStations().stream().toArray()) {
      double antennaMicros =
          (double) design.stations().antennas()[station] * design.window().micros();
      allAntennaMicros += antennaMicros;
      writer.add(
          new Usage(
              design.id(),
              station,
              counts[station],
              micros[station] / antennaMicros,
              countsData ? bits[station] / ContactData.BITS_PER_GIGABYTE : Double.NaN));
    }
    context
        .totals()
        .accept(new WholeFigure(BUSY_FRACTION, Arrays.stream(micros).sum() / allAntennaMicros));
    context.progress().accept(1);
  }
}
