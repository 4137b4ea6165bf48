package org.orbitsweep.engine.analysis.links;

import java.util.List;
import java.util.Map;
import org.orbitsweep.engine.analysis.ground.RatesAnalysis;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.Timeline;
import org.orbitsweep.engine.view.View;

/** How the rates and the link budgets are shown. */
public final class LinkViews {
  /** With its budget a sample takes some 150 bytes of the page. */
  private static final int MOST_SAMPLES = 15_000;

  private static final Timeline SAMPLES =
      Timeline.of(
              LinkRow.TABLE,
              "time design_id satellite_id station_id elevation_deg range_km rate_mbit_s",
              Timeline.Filter.FEW_SATELLITES,
              MOST_SAMPLES)
          .withRole("elevation", "elevation_deg")
          .withRole("range", "range_km")
          .withRole("rate", "rate_mbit_s")
          .withOptionalRole("eirp", "eirp_dbw")
          .withOptionalRole("pathLoss", "path_loss_db")
          .withOptionalRole("gas", "gas_db")
          .withOptionalRole("cloud", "cloud_db")
          .withOptionalRole("rain", "rain_db")
          .withOptionalRole("scintillation", "scintillation_db")
          .withOptionalRole("atmosphere", "atmosphere_db")
          .withOptionalRole("otherLosses", "losses_db")
          .withOptionalRole("gOverT", "g_over_t_db_k")
          .withOptionalRole("noiseRise", "noise_rise_db")
          .withOptionalRole("cn0", "cn0_db_hz")
          .withOptionalRole("esN0", "es_n0_db")
          .withOptionalRole("margin", "margin_db");

  public static final List<View> ALL =
      List.of(
          SAMPLES,
          new Picture.Scripted(
              PageSlot.of("links", "Links", 55).when(run -> run.hasTable(LinkRow.TABLE)),
              "links",
              Map.of("samples", LinkRow.TABLE)),
          new Picture.Scripted(
              PageSlot.of("contacts", "", 58)
                  .when(run -> run.has(RatesAnalysis.PEAK_RATE) && !run.hasTable(LinkRow.TABLE)),
              "note",
              Map.of(
                  "text",
                  "Add links to the outputs for each contact's rate against time, and with a radio its margin and its link budget.")));

  private LinkViews() {}
}
