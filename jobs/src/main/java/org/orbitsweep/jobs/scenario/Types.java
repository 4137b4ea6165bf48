package org.orbitsweep.jobs.scenario;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.text.Timestamps;
import org.orbitsweep.jobs.input.text.Typography;

/** The types of the scenario's values. */
final class Types {
  static final ValueType<String> TEXT =
      typed(List.of("string", "number", "boolean"), (key, node) -> text(key, node, "some text"));
  static final ValueType<Boolean> BOOLEAN =
      typed("boolean", choice(List.of(true, false), String::valueOf));
  static final ValueType<Instant> TIME = typed("string", Types::time);
  static final ValueType<Duration> DURATION = typed("string", Types::duration);

  private static final Instant EARLIEST = Instant.parse("1972-01-01T00:00:00Z");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(\\d{1,15}(?:\\.\\d{1,15})?(?:e\\d)?) ?(s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?)");

  private Types() {}

  static ValueType<Double> number(Range range) {
    ValueType<Double> type =
        (key, node) -> range.parse(key, text(key, node, "a number"), node.place());
    return type.withSchema(JsonSchema.bounded("number", range));
  }

  static ValueType<Integer> integer(Range range) {
    ValueType<Double> number = number(range);
    ValueType<Integer> type =
        (key, node) -> {
          double value = number.read(key, node);
          if (value != Math.rint(value)) {
            throw node.place()
                .error(key + " " + Range.plain(value) + " is not a whole number. Round it.");
          }
          return (int) value;
        };
    return type.withSchema(JsonSchema.bounded("integer", range));
  }

  /** One of an enumeration's constants, written in lower case. */
  static <E extends Enum<E>> ValueType<E> choice(List<E> constants, String... reserved) {
    return choice(constants, constant -> constant.name().toLowerCase(Locale.ROOT), reserved);
  }

  /** One of some values, by its name in any case. */
  static <T> ValueType<T> choice(List<T> values, Function<T, String> naming, String... reserved) {
    List<String> names = values.stream().map(naming).toList();
    String all = String.join(", ", names);
    ValueType<T> type =
        (key, node) -> {
          String text = text(key, node, "one of " + all);
          for (int k = 0; k < names.size(); k++) {
            if (names.get(k).equalsIgnoreCase(text)) {
              return values.get(k);
            }
          }
          if (Stream.of(reserved).anyMatch(text::equalsIgnoreCase)) {
            throw node.place()
                .error(
                    key
                        + " "
                        + text
                        + " is not available in this version. Choose from "
                        + all
                        + ".");
          }
          throw node.place()
              .error(key + " cannot be " + node.describe() + ". " + Spelling.advice(text, names));
        };
    return type.withSchema(Map.of("enum", names));
  }

  static <T> ValueType<List<T>> listOf(ValueType<T> type) {
    ValueType<List<T>> many =
        (key, node) -> {
          if (!(node instanceof Node.Items list)) {
            throw node.place()
                .error(
                    key
                        + " is "
                        + node.describe()
                        + ". Give a list: start each entry with '- ', or put them in [ ].");
          }
          return list.items().stream().map(item -> type.read(key, item)).toList();
        };
    return many.withSchema(Map.of("type", "array", "items", type.schema()));
  }

  private static <T> ValueType<T> typed(Object jsonType, ValueType<T> type) {
    return type.withSchema(Map.of("type", jsonType));
  }

  private static String text(String key, Node node, String wanted) {
    if (node instanceof Node.Scalar scalar && !scalar.text().isBlank()) {
      return Typography.tidy(scalar.text());
    }
    throw node.place().error(key + " is " + node.describe() + ". Give " + wanted + ".");
  }

  private static Instant time(String key, Node node) {
    Instant time = Timestamps.parse(key, text(key, node, Timestamps.WANTED), node.place());
    if (time.isBefore(EARLIEST) || time.isAfter(InputLimits.LATEST)) {
      throw node.place()
          .error(
              key
                  + " "
                  + node.describe()
                  + " is outside the years 1972..2199. Give a time within them.");
    }
    return time;
  }

  private static Duration duration(String key, Node node) {
    String wanted = "a duration such as 90s, 45min, 24h, 7d or P1DT6H";
    String text = text(key, node, wanted);
    Matcher amount = AMOUNT.matcher(text);
    if (amount.matches()) {
      int unit =
          switch (amount.group(2).charAt(0)) {
            case 'd' -> 86400;
            case 'h' -> 3600;
            case 'm' -> 60;
            default -> 1;
          };
      return Duration.of(
          Math.round(Double.parseDouble(amount.group(1)) * unit * 1e6), ChronoUnit.MICROS);
    }
    try {
      return Duration.parse(text);
    } catch (DateTimeException e) {
      throw node.place()
          .error(key + " " + node.describe() + " is not a duration. Give " + wanted + ".");
    }
  }
}
