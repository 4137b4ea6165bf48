package org.orbitsweep.engine.analysis.ground.contacts;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.earth.Window;
import org.orbitsweep.engine.model.SearchSpec;
import org.orbitsweep.engine.model.SharedResults;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.propagation.Fleet;
import org.orbitsweep.engine.simd.Kernels;

/**
 * Flies some satellites through the window again, and gives the line of sight along each of their
 * contacts. Flying costs less than keeping the arcs would, and needs no more memory than one slab.
 */
public final class ContactWalk {
  /** Takes the stretches of the contacts. Those of one contact come in order of time. */
  public interface Visitor {
    /**
     * Takes the part of a contact that lies on one arc, in microseconds since the window's start.
     *
     * @param sight from the station to the satellite. It is valid during the call
     */
    void visit(int contact, LineOfSight sight, long from, long to);
  }

  private final SearchSpec search;
  private final Contacts contacts;
  private final int firstSatellite;
  private final int satellites;
  private final Fleet fleet;
  private final Arcs arcs = new Arcs();
  private final LineOfSight sight = new LineOfSight();

  /** By station, a tile of that station alone, made when it is first needed. */
  private final @Nullable Tile[] tiles;

  /** By satellite of the fleet, its first arc in the slab. */
  private final int[] firstArc;

  /** By satellite of the fleet, its first contact that has not begun. */
  private final int[] nextContact;

  /** The first {@link #underWayCount} entries are the contacts that touch the slab. */
  private int[] underWay = new int[64];

  private int underWayCount;

  /**
   * Walks the contacts of the satellites in [firstSatellite, endSatellite), which a search has
   * found.
   */
  public ContactWalk(
      SearchSpec search,
      Contacts contacts,
      int firstSatellite,
      int endSatellite,
      SharedResults shared,
      Kernels kernels) {
    this.search = search;
    this.contacts = contacts;
    this.firstSatellite = firstSatellite;
    satellites = endSatellite - firstSatellite;
    fleet = new Fleet(search.propagation(shared, firstSatellite, endSatellite), kernels);
    tiles = new Tile[search.places().sites().size()];
    firstArc = new int[satellites];
    nextContact =
        IntStream.range(firstSatellite, endSatellite)
            .map(id -> contacts.firstFrom(id, 0))
            .toArray();
  }

  /**
   * Goes through the window, once.
   *
   * @param progress takes the share of the window that is done since the last call
   */
  public void run(Visitor visitor, DoubleConsumer progress) {
    Window window = search.window();
    for (int slab = 0; slab < window.slabs(); slab++) {
      fleet.fill(slab, arcs);
      for (int arc = arcs.size() - 1; arc >= 0; arc--) {
        firstArc[arcs.satellite(arc)] = arc;
      }
      addThoseThatStartBefore(window.slabEnd(slab));
      int kept = 0;
      for (int k = 0; k < underWayCount; k++) {
        visitArcs(underWay[k], visitor);
        if (contacts.end(underWay[k]) > window.slabEnd(slab)) {
          underWay[kept++] = underWay[k];
        }
      }
      underWayCount = kept;
      progress.accept(1.0 / window.slabs());
    }
  }

  private void addThoseThatStartBefore(long micros) {
    for (int satellite = 0; satellite < satellites; satellite++) {
      int contact = nextContact[satellite];
      while (contact < contacts.size()
          && contacts.satellite(contact) == firstSatellite + satellite
          && contacts.start(contact) < micros) {
        if (underWayCount == underWay.length) {
          underWay = Arrays.copyOf(underWay, 2 * underWayCount);
        }
        underWay[underWayCount++] = contact++;
      }
      nextContact[satellite] = contact;
    }
  }

  private void visitArcs(int contact, Visitor visitor) {
    int satellite = contacts.satellite(contact) - firstSatellite;
    long start = contacts.start(contact);
    long end = contacts.end(contact);
    Tile station = tileOf(contacts.station(contact));
    for (int arc = firstArc[satellite];
        arc < arcs.size() && arcs.satellite(arc) == satellite && arcs.start(arc) < end;
        arc++) {
      if (arcs.end(arc) > start) {
        visitor.visit(
            contact,
            sight.load(arcs, arc, station, 0),
            Math.max(start, arcs.start(arc)),
            Math.min(end, arcs.end(arc)));
      }
    }
  }

  private Tile tileOf(int station) {
    Tile tile = tiles[station];
    if (tile == null) {
      tile = search.tile(new int[] {station});
      tiles[station] = tile;
    }
    return tile;
  }
}
