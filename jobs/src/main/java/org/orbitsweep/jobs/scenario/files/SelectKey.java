package org.orbitsweep.jobs.scenario.files;

import java.util.List;
import java.util.Map;
import org.orbitsweep.jobs.input.text.Selection;
import org.orbitsweep.jobs.scenario.schema.Key;
import org.orbitsweep.jobs.scenario.schema.Node;
import org.orbitsweep.jobs.scenario.schema.Section;
import org.orbitsweep.jobs.scenario.schema.Types;
import org.orbitsweep.jobs.scenario.schema.ValueType;

/** The key {@code select}, beside a {@code file}: one term, or a list of terms. */
public final class SelectKey {
  private static final ValueType<List<String>> LIST = Types.listOf(Types.TEXT);
  private static final ValueType<List<String>> TERMS = SelectKey::terms;

  public static final Key<List<String>> SELECT =
      Key.of(
          "select",
          TERMS.withSchema(Map.of("anyOf", List.of(Types.TEXT.schema(), LIST.schema()))),
          "*");

  private SelectKey() {}

  /** Without the key, the selection matches every name. */
  public static Selection read(Section section) {
    return new Selection(section.get(SELECT), section.place(SELECT));
  }

  private static List<String> terms(String key, Node node) {
    if (!(node instanceof Node.Items list)) {
      return List.of(Types.TEXT.read(key, node));
    }
    if (list.items().isEmpty()) {
      throw node.place().error(key + " is an empty list. Name what to keep, or remove it.");
    }
    return LIST.read(key, node);
  }
}
