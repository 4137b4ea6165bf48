package org.orbitsweep.jobs.scenario.schema;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Finds numbers that YAML has split at a thousands separator or a decimal comma. Within [ ] and { }
 * every comma ends a value, so [500, 1,000] is 500, 1 and 000.
 */
final class SplitNumbers {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
  private static final Pattern DIGITS = Pattern.compile("\\d+(?:\\.\\d*)?(?: ?[\\p{L}°]+)?");
  private static final Pattern THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}(?:\\.\\d*)?(?: ?\\p{L}+)?");

  /** In [500, 600,700] a space is more likely missing than 600,700 meant. */
  private static final Pattern FEW_THOUSANDS = Pattern.compile("[+-]?\\d\\d?,.*");

  private SplitNumbers() {}

  /** Refuses a key that is the rest of the number before it, as in {altitude_km: 1,200}. */
  static void checkKey(Event previousValue, Event key, SourceLine place) {
    String number = joined(previousValue, key);
    if (!number.isEmpty()) {
      throw place.error(
          "the comma in " + BadInput.quote(number) + " ends the value. " + rewrite(number) + ".");
    }
  }

  /**
   * Refuses a list in which a comma clearly separates thousands, and warns where one may be a
   * decimal mark. A list with no space after any comma, such as [1,200], gives no such clue.
   *
   * @param items the event that starts each item
   */
  static void checkList(List<Event> items, List<Node> nodes, Consumer<String> warnings) {
    boolean hasSpaces = false;
    for (int k = 1; k < items.size(); k++) {
      hasSpaces |= gap(items.get(k - 1), items.get(k)) > 1 && sameLine(nodes, k);
    }
    boolean warned = false;
    for (int k = 1; k < items.size(); k++) {
      String number = joined(items.get(k - 1), items.get(k));
      if (number.isEmpty()) {
        continue;
      }
      SourceLine place = nodes.get(k).place();
      boolean unmistakable =
          THOUSANDS.matcher(number).matches()
              && (number.contains(",0") || (hasSpaces && FEW_THOUSANDS.matcher(number).matches()));
      if (unmistakable) {
        throw place.error(twoValues(number));
      }
      if (hasSpaces && !warned) {
        warned = true;
        warnings.accept(place + ": " + twoValues(number));
      }
    }
  }

  private static boolean sameLine(List<Node> nodes, int k) {
    return nodes.get(k - 1).place().line() == nodes.get(k).place().line();
  }

  private static String twoValues(String number) {
    return BadInput.quote(number)
        + " in a list is two values. "
        + rewrite(number)
        + " for one, or put a space after the comma for two.";
  }

  private static String rewrite(String number) {
    String decimal = number.replace(',', '.');
    if (!THOUSANDS.matcher(number).matches()) {
      return "Write " + decimal;
    }
    return "Write " + number.replace(",", "") + (number.contains(".") ? "" : " or " + decimal);
  }

  /** The text of two unquoted numbers with nothing but a comma between them, or else empty. */
  private static String joined(Event first, Event second) {
    return first instanceof ScalarEvent head
            && second instanceof ScalarEvent tail
            && head.isPlain()
            && tail.isPlain()
            && gap(first, second) == 1
            && head.getValue().length() + tail.getValue().length() < 40
            && INTEGER.matcher(head.getValue()).matches()
            && DIGITS.matcher(tail.getValue()).matches()
        ? head.getValue() + "," + tail.getValue()
        : "";
  }

  /** The number of characters between two events. */
  private static int gap(Event first, Event second) {
    return second.getStartMark().map(Mark::getIndex).orElse(0)
        - first.getEndMark().map(Mark::getIndex).orElse(0);
  }
}
