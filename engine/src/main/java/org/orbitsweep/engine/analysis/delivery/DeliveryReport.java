package org.orbitsweep.engine.analysis.delivery;

import org.orbitsweep.engine.analysis.AnalysisContext;
import org.orbitsweep.engine.model.Design;
import org.orbitsweep.engine.model.SiteCatalogue;
import org.orbitsweep.engine.table.RowSink;
import org.orbitsweep.engine.table.RowWriter;

/** Takes each site's deliveries into the table {@code delivery} and into the totals. */
final class DeliveryReport {
  private final AnalysisContext context;
  private final Design design;
  private final RowWriter<DeliveryFigures.DeliveryRow> writer;
  private final DeliveryFigures totals = new DeliveryFigures();

  DeliveryReport(AnalysisContext context, boolean writesTable) {
    this.context = context;
    design = context.design();
    writer = (writesTable ? context.sink() : RowSink.NONE).writer(DeliveryFigures.TABLE);
  }

  /** Starts on the observations of a site. */
  SiteDelivery begin(int siteId) {
    SiteCatalogue sites = design.sites();
    return new SiteDelivery(
        design.window().micros(),
        totals.latenciesOf(sites.groupOfSite()[siteId]),
        sites.sites().weight()[siteId]);
  }

  /** Ends the window at a site. */
  void add(int siteId, SiteDelivery delivery) {
    delivery.finish();
    totals.add(delivery, design.sites(), siteId);
    writer.add(new DeliveryFigures.DeliveryRow(design.id(), siteId, delivery));
  }

  void finish() {
    context.totals().accept(totals);
  }
}
