package org.orbitsweep.engine.analysis.links;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orbitsweep.engine.access.Pointing;
import org.orbitsweep.engine.link.Link;
import org.orbitsweep.engine.link.LinkBudget;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Id;
import org.orbitsweep.engine.table.Table;

/** A row of the table {@code links}, at a time in Unix microseconds. */
record LinkRow(
    int design, int satellite, int station, long time, Pointing pointing, Link.State state) {
  static final String TABLE = "links";

  /** The table, with the lines of the budget if any satellite has a radio. */
  static Table<LinkRow> table(boolean withBudget) {
    return Table.of(TABLE, geometryAndRate(), withBudget ? budget() : List.of());
  }

  private static List<Column<LinkRow>> geometryAndRate() {
    return List.of(
        Column.id(Id.DESIGN, LinkRow::design),
        Column.id(Id.SATELLITE, LinkRow::satellite),
        Column.id(Id.STATION, LinkRow::station),
        Column.time("time", "the sample's", LinkRow::time),
        Column.real(
            "elevation_deg",
            "the satellite's elevation",
            row -> Math.toDegrees(row.pointing.elevation())),
        Column.real("range_km", "its distance", row -> row.pointing.range() / 1e3),
        Column.real(
            "range_rate_km_s",
            "the rate of the range, positive as it recedes",
            row -> row.pointing.rangeRate() / 1e3),
        Column.<LinkRow>real(
                "rate_mbit_s",
                "the link's rate, or null if neither end has one",
                row -> row.state.bitsPerSecond() / 1e6)
            .orNull());
  }

  private static List<Column<LinkRow>> budget() {
    return List.of(
        Column.<LinkRow>real(
                "doppler_hz",
                "the carrier's shift, positive as the satellite nears. This and the columns below are only there if the scenario has a `radio`, and are null for a satellite without one",
                row -> row.ofBudget(budget -> budget.dopplerHz(row.pointing.rangeRate())))
            .orNull(),
        line(
            "eirp_dbw",
            "the EIRP towards the station. Null beyond the antenna's pattern, as is all that follows from it",
            LinkBudget::eirpDbw),
        line("path_loss_db", "the loss in free space", LinkBudget::pathLossDb),
        line(
            "gas_db",
            "the attenuation by oxygen and water vapour",
            budget -> budget.attenuation().gasDb()),
        line("cloud_db", "that by cloud", budget -> budget.attenuation().cloudDb()),
        line("rain_db", "that by rain", budget -> budget.attenuation().rainDb()),
        line(
            "scintillation_db",
            "that by scintillation",
            budget -> budget.attenuation().scintillationDb()),
        line(
            "atmosphere_db",
            "all four: gas + √((rain + cloud)² + scintillation²)",
            budget -> budget.attenuation().totalDb()),
        line("losses_db", "the radio's other losses", budget -> budget.radio().lossesDb()),
        line("g_over_t_db_k", "the station's G/T", LinkBudget::gOverTDbK),
        line(
            "noise_rise_db",
            "the rise of the noise by the air's radiation. 0 without `noise_temperature_k`",
            LinkBudget::noiseRiseDb),
        line("cn0_db_hz", "C/N0", LinkBudget::cn0DbHz),
        line("es_n0_db", "Es/N0", LinkBudget::esN0Db),
        line(
            "margin_db",
            "Es/N0 over the threshold of the most robust mode. Under 0 the link does not close",
            LinkBudget::marginDb));
  }

  private static Column<LinkRow> line(
      String name, String meaning, ToDoubleFunction<LinkBudget> value) {
    return Column.<LinkRow>real(name, meaning, row -> row.ofBudget(value)).orNull();
  }

  private double ofBudget(ToDoubleFunction<LinkBudget> value) {
    LinkBudget budget = state.budget();
    return budget == null ? Double.NaN : value.applyAsDouble(budget);
  }
}
