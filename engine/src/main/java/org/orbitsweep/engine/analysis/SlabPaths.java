package org.orbitsweep.engine.analysis;

import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.access.LineOfSight;
import org.orbitsweep.engine.access.PassSearch;
import org.orbitsweep.engine.access.Tile;
import org.orbitsweep.engine.propagation.Arcs;
import org.orbitsweep.engine.simd.platform.FusedMultiplyAdd;

/** Finds where a satellite of a fleet is at a time within the slab that is being searched. */
public final class SlabPaths {
  private final int[] firstArc;
  private Arcs arcs = new Arcs();
  private int slab = -1;
  private boolean isIndexed;

  /** Each satellite's number in the fleet, or null if that is the number that it is asked by. */
  private int @Nullable [] numbersInFleet;

  public SlabPaths(int satellites) {
    firstArc = new int[satellites];
  }

  /** Moves on to the slab in which a search found its latest passes. */
  public void enter(PassSearch search) {
    isIndexed &= search.slab() == slab;
    slab = search.slab();
    arcs = search.arcs();
  }

  /** From now on, the satellites are asked for by their places in a list of the fleet's numbers. */
  public void renumber(int[] numbers) {
    numbersInFleet = numbers;
  }

  /** Sets a line of sight to run from a site of a tile to the satellite along an arc. */
  public void aim(LineOfSight sight, int arc, Tile tile, int site) {
    sight.load(arcs, arc, tile, site);
  }

  /**
   * The arc that holds a time, in microseconds since the window's start. The satellite must still
   * be in orbit then.
   */
  public int arcAt(int satellite, long micros) {
    if (!isIndexed) {
      for (int arc = arcs.size() - 1; arc >= 0; arc--) {
        firstArc[arcs.satellite(arc)] = arc;
      }
      isIndexed = true;
    }
    int number = numbersInFleet == null ? satellite : numbersInFleet[satellite];
    int arc = firstArc[number];
    while (arcs.end(arc) <= micros && arc + 1 < arcs.size() && arcs.satellite(arc + 1) == number) {
      arc++;
    }
    return arc;
  }

  /** Writes the Earth-fixed x, y and z in metres, {@code stride} apart from {@code at} on. */
  public void position(int satellite, long micros, double[] out, int at, int stride) {
    int arc = arcAt(satellite, micros);
    double u = (micros - arcs.middle(arc)) / arcs.half(arc);

    for (int axis = 0; axis < 3; axis++) {
      double value = 0;
      for (int power = Arcs.DEGREE; power >= 0; power--) {
        value = FusedMultiplyAdd.fma(value, u, arcs.coefficient(arc, power, axis));
      }
      out[at + axis * stride] = value;
    }
  }
}
