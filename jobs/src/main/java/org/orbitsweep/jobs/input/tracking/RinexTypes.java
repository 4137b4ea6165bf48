package org.orbitsweep.jobs.input.tracking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The observation types of a RINEX file, which tell in which of a satellite's fields each code is.
 */
final class RinexTypes {
  /**
   * The L1 codes in order of preference: C/A, and then the precise codes, for a file without C/A.
   */
  private static final List<String> FIRST = List.of("C1", "C1C", "P1", "C1W", "C1P");

  /** The precise codes come first, since the broadcast clocks refer to them. */
  private static final List<String> SECOND =
      List.of("P2", "C2W", "C2P", "C2Y", "C2D", "C2", "C2C", "C2L", "C2X", "C2S");

  /** Stands for every system in version 2, which has one list. */
  private static final char ANY = ' ';

  private final int version;
  private final Map<Character, List<String>> lists = new HashMap<>();
  private List<String> open = new ArrayList<>();

  RinexTypes(int version) {
    this.version = version;
  }

  /**
   * Reads the observation types from a line of the header or of an event, and ignores any other
   * line.
   */
  void accept(RinexLine line) {
    if (line.label().equals(version == 2 ? "# / TYPES OF OBSERV" : "SYS / # / OBS TYPES")) {
      if (!line.field(0, 6).isEmpty()) {
        open = new ArrayList<>();
        lists.put(version == 2 ? ANY : line.letter(0), open);
      }
      Pattern.compile(" +").splitAsStream(line.field(6, 54)).forEach(open::add);
    } else if (line.label().equals("SYS / SCALE FACTOR") && line.count(2, 4) > 1) {
      throw line.place()
          .error(
              "observations scaled by "
                  + line.count(2, 4)
                  + " are not read. Convert the file without a scale factor.");
    }
  }

  boolean isEmpty() {
    return lists.isEmpty();
  }

  int count(char system) {
    return of(system).size();
  }

  /** The field of the L1 code. */
  OptionalInt first(char system) {
    return fields(FIRST, system).findFirst();
  }

  /** The fields of the L2 codes, the best first. */
  IntStream second(char system) {
    return fields(SECOND, system);
  }

  private IntStream fields(List<String> wanted, char system) {
    return wanted.stream().mapToInt(of(system)::indexOf).filter(field -> field >= 0);
  }

  private List<String> of(char system) {
    return lists.getOrDefault(version == 2 ? ANY : system, List.of());
  }
}
