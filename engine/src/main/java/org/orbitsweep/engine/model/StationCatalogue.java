package org.orbitsweep.engine.model;

import java.util.List;
import org.orbitsweep.engine.link.Receiver;
import org.orbitsweep.engine.link.atmosphere.Sky;

/**
 * The ground stations of a design.
 *
 * @param places every station has a mask of its own, which is never NaN
 * @param antennas by id
 * @param receivers by id
 * @param sky the weather over all of them
 */
public record StationCatalogue(
    SiteCatalogue places, int[] antennas, List<Receiver> receivers, Sky sky) {
  public static final StationCatalogue NONE =
      new StationCatalogue(SiteCatalogue.NONE, new int[0], List.of(), Sky.CLEAR);

  /** A station's name, or "station 3" if it has none. */
  public String describe(int id) {
    String name = places.names().get(id);
    return name.isEmpty() ? "station " + id : name;
  }
}
