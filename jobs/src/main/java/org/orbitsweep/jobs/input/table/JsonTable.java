package org.orbitsweep.jobs.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/** A JSON list of objects, alone or within an object, or one object to a line. */
final class JsonTable {
  private static final Pattern NAME = Pattern.compile("\"([^\"\\\\]{1,100})\"\\s*+:");

  private JsonTable() {}

  /** Those of some columns that are named near the file's start. */
  static Set<String> columnsOf(InputFile file, List<String> known) {
    return new Header(
            NAME.matcher(file.head()).results().map(name -> name.group(1)).distinct().toList(),
            known)
        .names();
  }

  static void read(
      InputFile file,
      List<String> known,
      List<String> required,
      Consumer<String> warnings,
      Consumer<TableRow> rows) {
    file.warnOfGuess(warnings);
    PropertyRows table = new PropertyRows(known, required, warnings);
    Json.read(
        file,
        "",
        item -> {
          for (Json.Item record : records(item, known)) {
            rows.accept(table.row(flattened(record), record.place()));
          }
        });
    table.warnOfUnknown();
  }

  /** The object itself, unless it only wraps one list of objects that name more known columns. */
  private static List<Json.Item> records(Json.Item item, List<String> known) {
    List<List<Json.Item>> lists =
        item.members().values().stream()
            .map(JsonTable::objects)
            .filter(
                list ->
                    !list.isEmpty()
                        && knownCount(list.get(0), known) > Math.max(1, knownCount(item, known)))
            .toList();
    if (lists.size() > 1) {
      throw item.place()
          .error("the object holds " + lists.size() + " lists that could be meant. Keep one.");
    }
    return lists.isEmpty() ? List.of(item) : lists.get(0);
  }

  private static List<Json.Item> objects(Object value) {
    return value instanceof List<?> list && list.stream().allMatch(Json.Item.class::isInstance)
        ? list.stream().map(Json.Item.class::cast).toList()
        : List.of();
  }

  private static int knownCount(Json.Item item, List<String> known) {
    return new Header(List.copyOf(flattened(item).keySet()), known).names().size();
  }

  /** The members of an inner object, such as a location, count as the record's own. */
  private static Map<String, Object> flattened(Json.Item record) {
    Map<String, Object> flat = new LinkedHashMap<>(record.members());
    record
        .members()
        .forEach(
            (name, value) -> {
              if (value instanceof Json.Item inner) {
                flat.remove(name);
                inner.members().forEach(flat::putIfAbsent);
              }
            });
    return flat;
  }
}
