package org.orbitsweep.jobs.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orbitsweep.jobs.input.Range;

class JsonSchemaTest {
  @Test
  void schemaGivesEachKeyItsTypeRangeAndDefault() {
    Layout inner =
        Layout.of(Key.of("count", Types.integer(Range.of(1, 9)), "3")).reserving("later");
    Layout layout =
        Layout.of(
            Key.list("parts", inner),
            Key.of("on", Types.BOOLEAN, "false"),
            Key.of("kind", Types.choice(List.of("a", "b"), name -> name)));

    assertThat(JsonSchema.of(layout).replaceAll("\\s", "").replace('"', '\''))
        .contains("'items':{'additionalProperties':false,'properties':{'count':")
        .contains(
            "{'maximum':9,'minimum':1,'type':'integer'},{'$ref':'#/definitions/parameter'}],'default':3}")
        .contains("'default':false", "{'enum':['a','b']}")
        .doesNotContain("later");
  }
}
