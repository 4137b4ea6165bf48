package org.orbitsweep.jobs.scenario.schema;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orbitsweep.engine.table.Unit;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.Range;
import org.orbitsweep.jobs.input.text.Durations;
import org.orbitsweep.jobs.input.text.Numerals;
import org.orbitsweep.jobs.input.text.Timestamps;
import org.orbitsweep.jobs.input.text.Typography;

/** The types of the scenario's values. */
public final class Types {
  public static final ValueType<String> TEXT =
      typed(List.of("string", "number", "boolean"), (key, node) -> text(key, node, "some text"));
  public static final ValueType<Boolean> BOOLEAN = booleanType();
  public static final ValueType<Instant> TIME = typed(List.of("string", "integer"), Types::time);
  public static final ValueType<Duration> DURATION =
      typed(
          "string",
          (key, node) -> Durations.parse(key, text(key, node, Durations.WANTED), node.place()));

  /** The earliest time allowed. UTC has had whole leap seconds since 1972. */
  private static final Instant EARLIEST = Instant.parse("1972-01-01T00:00:00Z");

  private Types() {}

  /** A number in the unit that ends its key's name. A value in another unit is converted. */
  public static ValueType<Double> number(Range range) {
    return number(range, Unit::ofName);
  }

  /** An angle in degrees, under a key whose name does not say so. */
  public static ValueType<Double> degrees(Range range) {
    return number(range, key -> Unit.DEGREES);
  }

  private static ValueType<Double> number(Range range, Function<String, Unit> unitOf) {
    ValueType<Double> type =
        (key, node) -> {
          String text = text(key, node, "a number");
          // A sweep reads millions of plain numbers, which need no unit.
          return Range.isDecimal(text)
              ? range.parse(key, text, node.place())
              : Numerals.parse(key, text, unitOf.apply(key), range, node.place());
        };
    return type.withSchema(JsonSchema.bounded("number", range));
  }

  private static ValueType<Boolean> booleanType() {
    List<String> yes = List.of("true", "yes", "on", "y");
    List<String> no = List.of("false", "no", "off", "n");
    ValueType<Boolean> type =
        (key, node) -> {
          String text = text(key, node, "true or false").toLowerCase(Locale.ROOT);
          if (!yes.contains(text) && !no.contains(text)) {
            throw node.place()
                .error(key + " cannot be " + node.describe() + ". Give true or false.");
          }
          return yes.contains(text);
        };
    return type.withSchema(JsonSchema.booleanOr(Stream.concat(yes.stream(), no.stream()).toList()));
  }

  public static ValueType<Integer> integer(Range range) {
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
  public static <E extends Enum<E>> ValueType<E> choice(List<E> constants) {
    return choice(constants, constant -> constant.name().toLowerCase(Locale.ROOT));
  }

  /** One of some values, by its name in any case. */
  public static <T> ValueType<T> choice(List<T> values, Function<T, String> naming) {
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
          throw node.place()
              .error(key + " cannot be " + node.describe() + ". " + Spelling.advice(text, names));
        };
    return type.withSchema(JsonSchema.oneOf(names));
  }

  public static <T> ValueType<List<T>> listOf(ValueType<T> type) {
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
    return many.withSchema(Map.of("type", "array", "items", JsonSchema.orParameter(type.schema())));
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
}
