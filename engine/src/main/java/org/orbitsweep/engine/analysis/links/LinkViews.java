package org.orbitsweep.engine.analysis.links;

import java.util.List;
import org.orbitsweep.engine.view.View;

/** How the rates and the link budgets are shown. */
public final class LinkViews {
  public static final List<View> ALL = List.of();

  private LinkViews() {}
}
