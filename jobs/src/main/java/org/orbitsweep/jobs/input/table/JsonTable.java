package org.orbitsweep.jobs.input.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Json;

/** A JSON list of objects, alone or within an object, or one object to a line. */
final class JsonTable {
  private static final Pattern NAME = Pattern.compile("\"([^\"\\\\]{1,100})\"\\s*+:");

  private JsonTable() {}

  /** The known columns that are named near the file's start. */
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
    SkippedRows skipped = new SkippedRows(file.name(), warnings);
    Consumer<Json.Item> records =
        record -> {
          String first = record.members().values().stream().findFirst().map(Json::text).orElse("");
          if (!skipped.skipsAsTotal(first, record.place())) {
            rows.accept(table.row(record.members(), record.place()));
          }
        };
    Json.read(
        file,
        "",
        item -> {
          Optional<String> list = wrappedList(item, table);
          if (list.isEmpty()) {
            records.accept(item);
            return;
          }
          table.leaveOut(
              item.members().keySet().stream().filter(name -> !name.equals(list.get())).toList(),
              item.place());
          objects(item.get(list.get())).forEach(records);
        });
    table.warnOfUnknown();
    skipped.warnOfCount();
  }

  /**
   * The name of the list that an object merely wraps, if any: a list of objects that name more
   * known columns than the wrapper does.
   */
  private static Optional<String> wrappedList(Json.Item item, PropertyRows table) {
    List<String> lists =
        item.members().keySet().stream()
            .filter(
                name ->
                    objects(item.get(name)).stream()
                        .limit(1)
                        .anyMatch(
                            first -> table.knownCount(first) > Math.max(1, table.knownCount(item))))
            .toList();
    if (lists.size() > 1) {
      throw item.place()
          .error("the object holds " + lists.size() + " lists that could be meant. Keep one.");
    }
    return lists.stream().findFirst();
  }

  private static List<Json.Item> objects(Object value) {
    return value instanceof List<?> list && list.stream().allMatch(Json.Item.class::isInstance)
        ? list.stream().map(Json.Item.class::cast).toList()
        : List.of();
  }
}
