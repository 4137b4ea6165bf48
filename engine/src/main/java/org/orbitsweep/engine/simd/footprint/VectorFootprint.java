package org.orbitsweep.engine.simd.footprint;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.orbitsweep.engine.simd.footprint.TileDirections.COS_RADIUS;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP_X;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP_Y;
import static org.orbitsweep.engine.simd.footprint.TileDirections.GROUP_Z;
import static org.orbitsweep.engine.simd.footprint.TileDirections.REACH;
import static org.orbitsweep.engine.simd.footprint.TileDirections.SIN_RADIUS;
import static org.orbitsweep.engine.simd.footprint.TileDirections.X;
import static org.orbitsweep.engine.simd.footprint.TileDirections.Y;
import static org.orbitsweep.engine.simd.footprint.TileDirections.Z;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.orbitsweep.engine.simd.platform.Species;

/** Java 17 cannot turn a mask into bits quickly, so each lane's sign picks that lane's own bit. */
final class VectorFootprint extends FootprintKernel {
  /** A whole group of sites, or half a group where vectors have 128 bits. */
  private static final VectorSpecies<Float> FLOATS =
      Species.bits() >= 256 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();
  private static final int[] BITS = IntStream.range(0, Integer.SIZE).map(bit -> 1 << bit).toArray();

  /** For each bit mask of lanes, a vector that starts with the numbers of those lanes. */
  private static final int[] LISTS = lists();

  private static int[] lists() {
    int[] lists = new int[LANES * (1 << LANES)];
    for (int set = 0; set < 1 << LANES; set++) {
      for (int left = set, at = set * LANES; left != 0; left &= left - 1) {
        lists[at++] = Integer.numberOfTrailingZeros(left);
      }
    }
    return lists;
  }

  @Override
  int groupsNear(FootprintBound footprint, TileDirections tile) {
    float[] table = tile.table;
    FloatVector cosCap = broadcast(FLOATS, footprint.cosCap);
    IntVector apart = IntVector.zero(INTS);
    for (int i = 0; i < tile.groups; i += LANES) {
      FloatVector x = fromArray(FLOATS, table, GROUP_X + i);
      FloatVector y = fromArray(FLOATS, table, GROUP_Y + i);
      FloatVector z = fromArray(FLOATS, table, GROUP_Z + i);
      FloatVector cosRadius = fromArray(FLOATS, table, COS_RADIUS + i);
      FloatVector along =
          x.fma(
              broadcast(FLOATS, footprint.axisX),
              y.fma(broadcast(FLOATS, footprint.axisY), z.mul(footprint.axisZ)));
      FloatVector across =
          x.fma(
              broadcast(FLOATS, footprint.normalX),
              y.fma(broadcast(FLOATS, footprint.normalY), z.mul(footprint.normalZ)));
      IntVector inCap =
          fromArray(FLOATS, table, SIN_RADIUS + i)
              .fma(broadcast(FLOATS, footprint.sinCap), along)
              .sub(cosCap.mul(cosRadius))
              .reinterpretAsInts();
      // Two radii that add up to more than half a turn always meet.
      IntVector overHalfTurn = cosCap.add(cosRadius).neg().reinterpretAsInts();
      IntVector inBand =
          fromArray(FLOATS, table, REACH + i)
              .add(footprint.sinBand)
              .sub(across.abs())
              .reinterpretAsInts();
      apart =
          inCap
              .and(overHalfTurn)
              .or(inBand)
              .lanewise(ASHR, 31)
              .and(IntVector.fromArray(INTS, BITS, i))
              .or(apart);
    }
    return ~apart.reduceLanes(OR);
  }

  @Override
  int listInside(FootprintBound footprint, TileDirections tile, int groups, int[] found) {
    float[] table = tile.table;
    FloatVector axisX = broadcast(FLOATS, footprint.axisX);
    FloatVector axisY = broadcast(FLOATS, footprint.axisY);
    FloatVector axisZ = broadcast(FLOATS, footprint.axisZ);
    FloatVector minusCosCap = broadcast(FLOATS, -footprint.cosCap);
    FloatVector normalX = broadcast(FLOATS, footprint.normalX);
    FloatVector normalY = broadcast(FLOATS, footprint.normalY);
    FloatVector normalZ = broadcast(FLOATS, footprint.normalZ);
    FloatVector sinBand = broadcast(FLOATS, footprint.sinBand);
    IntVector bits = IntVector.fromArray(INTS, BITS, 0);
    int count = 0;
    for (int left = groups; left != 0; left &= left - 1) {
      for (int part = 0; part < GROUP; part += LANES) {
        int i = GROUP * Integer.numberOfTrailingZeros(left) + part;
        FloatVector x = fromArray(FLOATS, table, X + i);
        FloatVector y = fromArray(FLOATS, table, Y + i);
        FloatVector z = fromArray(FLOATS, table, Z + i);
        IntVector inCap = x.fma(axisX, y.fma(axisY, z.fma(axisZ, minusCosCap))).reinterpretAsInts();
        IntVector inBand =
            sinBand.sub(x.fma(normalX, y.fma(normalY, z.mul(normalZ))).abs()).reinterpretAsInts();
        int inside =
            inCap.or(inBand).lanewise(ASHR, 31).and(bits).reduceLanes(OR) ^ ((1 << LANES) - 1);
        IntVector.fromArray(INTS, LISTS, inside * LANES).add(i).intoArray(found, count);
        count += Integer.bitCount(inside);
      }
    }
    return count;
  }

  @Override
  public void markOutsideRing(
      float axisX,
      float axisY,
      float axisZ,
      float cosInner,
      float cosOuter,
      TileDirections tile,
      int[] marks) {
    float[] table = tile.table;
    FloatVector inner = broadcast(FLOATS, cosInner);
    for (int i = 0; i < tile.sites; i += LANES) {
      FloatVector along =
          fromArray(FLOATS, table, X + i)
              .fma(
                  broadcast(FLOATS, axisX),
                  fromArray(FLOATS, table, Y + i)
                      .fma(broadcast(FLOATS, axisY), fromArray(FLOATS, table, Z + i).mul(axisZ)));
      along
          .sub(cosOuter)
          .reinterpretAsInts()
          .or(inner.sub(along).reinterpretAsInts())
          .or(IntVector.fromArray(INTS, marks, i))
          .intoArray(marks, i);
    }
  }
}
