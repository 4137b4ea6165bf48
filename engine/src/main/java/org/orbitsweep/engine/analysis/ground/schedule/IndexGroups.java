package org.orbitsweep.engine.analysis.ground.schedule;

import java.util.Arrays;

/** Indices grouped by a key, and ascending within each group: a counting sort. */
final class IndexGroups {
  final int[] members;

  /** By key, where its members begin. One more at the end. */
  final int[] offset;

  /** An index whose key is negative is left out. */
  IndexGroups(int[] keyOfIndex, int keys) {
    offset = new int[keys + 1];
    for (int key : keyOfIndex) {
      if (key >= 0) {
        offset[key + 1]++;
      }
    }
    for (int key = 0; key < keys; key++) {
      offset[key + 1] += offset[key];
    }
    members = new int[offset[keys]];
    int[] next = offset.clone();
    for (int index = 0; index < keyOfIndex.length; index++) {
      if (keyOfIndex[index] >= 0) {
        members[next[keyOfIndex[index]]++] = index;
      }
    }
  }

  int size() {
    return offset.length - 1;
  }

  int[] get(int key) {
    return Arrays.copyOfRange(members, offset[key], offset[key + 1]);
  }
}
