package org.orbitsweep.engine.analysis.recorder;

import static org.orbitsweep.engine.table.Figure.Gathering.GREATEST;
import static org.orbitsweep.engine.table.Figure.Gathering.MEAN;
import static org.orbitsweep.engine.table.Figure.Gathering.SUM;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.analysis.RowTotals;
import org.orbitsweep.engine.analysis.Statistic;
import org.orbitsweep.engine.analysis.ground.rates.ContactData;
import org.orbitsweep.engine.analysis.recorder.RecorderHistory.DataBalance;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.engine.table.Unit;

/** The figures of the recorders: of one satellite, and gathered over all. */
public final class RecorderFigures extends RowTotals<RecorderFigures.Row> {
  static final Figure RECORDED =
      data("recorded_gb", "Data recorded", "all that the instrument made, lost or not")
          .gatheredBy(SUM)
          .higherIsBetter();
  public static final Figure SENT =
      data("sent_gb", "Data sent", "the data that left the recorder within the window")
          .gatheredBy(SUM)
          .higherIsBetter();
  public static final Figure LOST =
      data("lost_gb", "Data lost", "the data that did not fit in the recorder")
          .gatheredBy(SUM)
          .lowerIsBetter();
  static final Figure PEAK_STORED =
      data("peak_stored_gb", "Most data aboard", "the most that the recorder held")
          .gatheredBy(GREATEST)
          .lowerIsBetter();
  public static final Figure MEAN_DATA_AGE =
      Figure.of(
              "mean_data_age_s",
              "Mean age of data when sent",
              Unit.SECONDS,
              "the time from recording to sending, as a mean over all bits that were sent. Null without any")
          .gatheredBy(MEAN)
          .lowerIsBetter();

  record Row(int design, int satellite, DataBalance bits) {}

  private static final List<Statistic<Row>> STATISTICS =
      List.of(
          gigabytes(RECORDED, DataBalance::recorded),
          gigabytes(SENT, DataBalance::sent),
          gigabytes(LOST, DataBalance::lost),
          gigabytes(PEAK_STORED, DataBalance::peakStored),
          Statistic.<Row>of(MEAN_DATA_AGE, row -> row.bits().meanAgeSeconds())
              .weightedBy(row -> row.bits().sent()));

  public static final List<Figure> ALL = Statistic.figuresOf(STATISTICS);

  static final Table<Row> TABLE =
      Table.of(
          "recorder",
          List.of(Column.id(Id.DESIGN, Row::design), Column.id(Id.SATELLITE, Row::satellite)),
          STATISTICS.stream()
              .map(statistic -> Column.of(statistic.figures().get(0), statistic.value()).orNull())
              .toList());

  RecorderFigures() {}

  private static Figure data(String name, String label, String meaning) {
    return Figure.of(name, label, Unit.GIGABYTES, meaning);
  }

  private static Statistic<Row> gigabytes(Figure figure, ToDoubleFunction<DataBalance> bits) {
    return Statistic.of(
        figure, row -> bits.applyAsDouble(row.bits()) / ContactData.BITS_PER_GIGABYTE);
  }

  @Override
  protected List<Statistic<Row>> statistics() {
    return STATISTICS;
  }
}
