package org.orbitsweep.engine.plan;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A list of candidates in two arrays, so that a million are quick to keep and to send. */
public final class Candidates extends AbstractList<Candidate> implements Serializable {
  private final int[] ids;
  private final int width;
  private final double[] coordinates;

  private Candidates(int[] ids, int width) {
    this.ids = ids;
    this.width = width;
    coordinates = new double[Math.multiplyExact(ids.length, width)];
  }

  /** The candidates with these points, numbered from 0. */
  public static Candidates numbered(List<double[]> points) {
    return of(IntStream.range(0, points.size()).toArray(), points::get);
  }

  /** Takes candidates that are not for confirmation. */
  public static Candidates copyOf(List<Candidate> list) {
    return of(list.stream().mapToInt(Candidate::id).toArray(), index -> list.get(index).point());
  }

  private static Candidates of(int[] ids, IntFunction<double[]> pointAt) {
    Candidates made = new Candidates(ids, ids.length == 0 ? 0 : pointAt.apply(0).length);
    for (int index = 0; index < ids.length; index++) {
      System.arraycopy(pointAt.apply(index), 0, made.coordinates, index * made.width, made.width);
    }
    return made;
  }

  /** The candidates at some indices of this list, in the order given. */
  public Candidates at(int[] indices) {
    Candidates chosen = new Candidates(new int[indices.length], width);
    for (int k = 0; k < indices.length; k++) {
      chosen.ids[k] = ids[indices[k]];
      System.arraycopy(coordinates, indices[k] * width, chosen.coordinates, k * width, width);
    }
    return chosen;
  }

  @Override
  public Candidate get(int index) {
    return new Candidate(
        ids[index], Arrays.copyOfRange(coordinates, index * width, (index + 1) * width), false);
  }

  @Override
  public int size() {
    return ids.length;
  }
}
