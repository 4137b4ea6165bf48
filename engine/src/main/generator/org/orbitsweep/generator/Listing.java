package org.orbitsweep.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of one generated method. Every variable has a name of its own. */
final class Listing {
  private static final Pattern NAME = Pattern.compile("(?<![.\\w])[a-zA-Z]\\w*");

  /**
   * A line with a {@code declared} name has no other effect, and is dropped if nothing reads it.
   */
  private record Line(int depth, String text, @Nullable String declared) {}

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> hoisted = new HashMap<>();
  private int depth;
  private int stores;

  /** Where the loop over lanes starts in {@link #lines}, or −1 outside such a loop. */
  private int laneLoop = -1;

  String newName(String hint) {
    String name = hint;
    for (int copy = 2; !names.add(name); copy++) {
      name = hint + "_" + copy;
    }
    return name;
  }

  String declare(String type, String hint, String value) {
    String name = newName(hint);
    lines.add(new Line(depth, type + " " + name + " = " + value + ";", name));
    return name;
  }

  /** Declares a variable before the loop over lanes, once for each value. */
  String hoist(String type, String hint, String value) {
    return hoisted.computeIfAbsent(
        value,
        unused -> {
          String name = newName(hint);
          int outside = lines.get(laneLoop).depth();
          lines.add(laneLoop++, new Line(outside, type + " " + name + " = " + value + ";", name));
          return name;
        });
  }

  void add(String statement) {
    lines.add(new Line(depth, statement + ";", null));
  }

  /** Adds a statement that writes to a row. */
  void store(String statement) {
    stores++;
    add(statement);
  }

  int stores() {
    return stores;
  }

  void open(String header) {
    lines.add(new Line(depth++, header + " {", null));
  }

  void close() {
    lines.add(new Line(--depth, "}", null));
  }

  void openLanes(String header) {
    laneLoop = lines.size();
    open(header);
  }

  /**
   * Starts a second loop over the lanes. Its broadcasts still go before the first loop, since C2
   * can leave a broadcast between the two loops on the heap.
   */
  void splitLanes(String header) {
    close();
    open(header);
  }

  void closeLanes() {
    close();
    laneLoop = -1;
    hoisted.clear();
  }

  boolean isInLanes() {
    return laneLoop >= 0;
  }

  int depth() {
    return depth;
  }

  int size() {
    return lines.size();
  }

  String text(int indent) {
    Set<String> read = new HashSet<>();
    Deque<String> kept = new ArrayDeque<>();
    for (int k = lines.size() - 1; k >= 0; k--) {
      Line line = lines.get(k);
      if (line.declared() == null || read.contains(line.declared())) {
        NAME.matcher(line.text()).results().forEach(name -> read.add(name.group()));
        kept.addFirst("  ".repeat(indent + line.depth()) + line.text() + "\n");
      }
    }
    return String.join("", kept);
  }
}
