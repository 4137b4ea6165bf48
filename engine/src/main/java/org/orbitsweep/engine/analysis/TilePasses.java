package org.orbitsweep.engine.analysis;

import org.orbitsweep.engine.access.PassBuffer;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.model.Design;

/**
 * The passes over one tile that touch one slab, as one design sees them. It is valid during the
 * call that it is given to.
 *
 * @param buffer the passes, with those of failed satellites among them
 * @param tileIndex the tile's place in the list of the search's tiles
 * @param paths the satellites' arcs in this slab
 */
public record TilePasses(
    PassBuffer buffer,
    Tile tile,
    int tileIndex,
    int slab,
    SlabPaths paths,
    int firstSatellite,
    Design design) {

  public int size() {
    return buffer.size();
  }

  public int satelliteId(int pass) {
    return firstSatellite + buffer.satellite(pass);
  }

  /**
   * Whether an entry of the buffer is a complete pass of a working satellite. A pass is complete in
   * just one slab, that in which it ends, so use this to count or write passes.
   */
  public boolean isWhole(int pass) {
    return buffer.isWhole(pass) && design.everServes(satelliteId(pass));
  }

  /**
   * Whether an entry of the buffer is an interval in which a working satellite is in view by any of
   * its sensors. These count each satellite once, so use this to measure coverage.
   */
  public boolean covers(int pass) {
    return buffer.covers(pass) && design.everServes(satelliteId(pass));
  }

  public long slabStart() {
    return design.window().slabStart(slab);
  }

  public long slabEnd() {
    return design.window().slabEnd(slab);
  }
}
