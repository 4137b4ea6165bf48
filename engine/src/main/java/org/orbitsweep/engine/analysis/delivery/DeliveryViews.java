package org.orbitsweep.engine.analysis.delivery;

import java.util.List;
import org.orbitsweep.engine.analysis.ground.GroundViews;
import org.orbitsweep.engine.view.PageSlot;
import org.orbitsweep.engine.view.Picture;
import org.orbitsweep.engine.view.Topic;
import org.orbitsweep.engine.view.View;

/** How delivery is shown. */
public final class DeliveryViews {
  public static final List<View> ALL =
      List.of(
          Topic.of(
                  "Delivery",
                  30,
                  DeliveryFigures.MEAN_LATENCY,
                  DeliveryFigures.P95_LATENCY,
                  DeliveryFigures.MAX_LATENCY,
                  DeliveryFigures.MEAN_SYSTEM_RESPONSE,
                  DeliveryFigures.DELIVERED_SHARE)
              .when(GroundViews::stationsMatter),
          new View.GroupFigures(
              List.of(DeliveryFigures.MEAN_LATENCY),
              run -> GroundViews.stationsMatter(run) && run.hasValue(DeliveryFigures.MEAN_LATENCY)),
          new Picture.SiteCurves(
              PageSlot.of("delivery", "Delivery", 40),
              List.of(
                  List.of(DeliveryFigures.MEAN_LATENCY, DeliveryFigures.MAX_LATENCY),
                  List.of(
                      DeliveryFigures.MEAN_SYSTEM_RESPONSE, DeliveryFigures.MAX_SYSTEM_RESPONSE)),
              "Time",
              "served within that time",
              "no delivery"));

  private DeliveryViews() {}
}
