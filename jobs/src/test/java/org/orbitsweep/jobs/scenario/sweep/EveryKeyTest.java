package org.orbitsweep.jobs.scenario.sweep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.engine.earth.LeapSeconds;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.Scenario;
import org.orbitsweep.jobs.scenario.ScenarioReader;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;

/**
 * Sweeps every key of the JSON Schema, and holds each design to the rows and figures that it gives
 * when run alone. So no key can be missing from what decides whether designs share work.
 *
 * <p>A key is swept in each base scenario of {@code every-key.yaml} that states it. A key that none
 * states, such as a new one, is tried in all that have its section. {@code -Dkeys.seed=N} draws
 * other values, and {@code -Dkeys.only=REGEX} picks keys by their paths.
 */
class EveryKeyTest {
  private static final long SEED = Long.getLong("keys.seed", 1);
  private static final Pattern ONLY = Pattern.compile(System.getProperty("keys.only", ""));
  private static final String FIXTURE = "every-key.yaml";

  /** How many values are run, at most, in search of one that changes a row. */
  private static final int MOST_TRIED = 5;

  private static final JsonNode REFERENCE = TextNode.valueOf("$swept");

  /** How the product says that a parameter may not stand at a key, whatever its values. */
  private static final Pattern REFUSAL =
      Pattern.compile("\\$swept would change|swept is never used");

  /** The scenarios that differ at one position, each of which can exist. */
  private record Variants(KeyPosition position, List<ObjectNode> scenarios) {}

  @TempDir Path folder;

  private final ObjectMapper json = new ObjectMapper();
  private final Map<String, ObjectNode> bases = new LinkedHashMap<>();
  private final Map<JsonNode, DesignOutcome> outcomesAlone = new HashMap<>();
  private JsonNode fixture;
  private List<SchemaKey> keys;

  @BeforeEach
  void readSchemaAndFixture() throws IOException {
    keys = SchemaKey.allOf(json.readTree(ScenarioReader.jsonSchema()));
    try (InputStream in = getClass().getResourceAsStream("/" + FIXTURE)) {
      fixture = new YAMLMapper().readTree(in);
    }
    for (Map.Entry<String, JsonNode> base : fixture.get("bases").properties()) {
      JsonNode like = base.getValue().path("like");
      ObjectNode scenario =
          like.isMissingNode() ? json.createObjectNode() : bases.get(like.asText()).deepCopy();
      base.getValue()
          .forEachEntry(
              (key, value) -> {
                if (value instanceof ObjectNode section
                    && scenario.get(key) instanceof ObjectNode inherited) {
                  inherited.setAll(section);
                  inherited.removeNulls();
                } else {
                  scenario.set(key, value);
                }
              });
      bases.put(base.getKey(), scenario.removeNulls().without("like"));
    }
    for (Map.Entry<String, JsonNode> file : fixture.get("files").properties()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().asText(), ISO_8859_1);
    }
    StringBuilder known = new StringBuilder();
    int offset = LeapSeconds.FIRST_OFFSET;
    for (LocalDate day : LeapSeconds.BUILT_IN.days()) {
      known.append(leapSecond(day, offset++));
    }
    Files.writeString(folder.resolve("leaps.list"), known);
    Files.writeString(
        folder.resolve("more-leaps.list"), known + leapSecond(LocalDate.of(2026, 1, 1), offset));
  }

  /** A line of leap-seconds.list, which counts seconds from 1900. */
  private static String leapSecond(LocalDate day, int offset) {
    return (day.toEpochDay() - LocalDate.of(1900, 1, 1).toEpochDay()) * 86_400
        + " "
        + offset
        + "\n";
  }

  @Test
  void fixtureHasValidBasesAndNamesOnlyKeysOfTheSchema() {
    bases.forEach((name, scenario) -> assertThat(refusalOf(scenario)).as(name).isEmpty());
    for (String part : List.of("values", "without_effect", "without_choice")) {
      assertThat(fixture.get(part).properties())
          .allMatch(entry -> keys.stream().anyMatch(key -> names(entry.getKey(), key)));
    }
  }

  @TestFactory
  Stream<DynamicTest> eachDesignOfASweepHasTheRowsThatItHasAlone() {
    return keys.stream()
        .filter(key -> ONLY.matcher(key.path()).find())
        .map(key -> dynamicTest(key.path(), () -> check(key)));
  }

  private void check(SchemaKey key) {
    if (isRefusedAsAParameter(key)) {
      assertThat(key.steps().get(0))
          .as("%s is refused as a parameter, which the manual does not say", key.path())
          .isIn("sites", "stations", "passes", "sweep", "$schema");
      return;
    }
    List<Variants> all =
        key.isLeaf() || entryFor("values", key).isPresent()
            ? variantsOf(key)
            : variantsOfSection(key);
    if (entryFor("without_choice", key).isPresent()) {
      assertThat(all).as("%s is listed under 'without_choice'", key.path()).isEmpty();
      return;
    }
    assertThat(all)
        .withFailMessage(
            "No base scenario takes two values of %s. In %s, state the key in a base in which it is"
                + " valid. If it takes text, also list two values under 'values'.",
            key.path(), FIXTURE)
        .isNotEmpty();
    all.forEach(this::assertSweepMatchesDesignsAlone);
    boolean isExcused = entryFor("without_effect", key).isPresent();
    assertThat(all.stream().anyMatch(this::changesARow))
        .withFailMessage(
            isExcused
                ? "%s changes a row. In %s, take it off 'without_effect'."
                : "%s changes no row, so its sweep proves nothing. In %s, state it in a base in"
                    + " which it has an effect, or give the reason under 'without_effect'.",
            key.path(),
            FIXTURE)
        .isNotEqualTo(isExcused);
  }

  private boolean isRefusedAsAParameter(SchemaKey key) {
    ObjectNode base = bases.values().iterator().next();
    ObjectNode swept = withSweep(base, List.of(TextNode.valueOf("a"), TextNode.valueOf("b")));
    ObjectNode probe = KeyPosition.allOf(key, "", swept).findFirst().orElseThrow().with(REFERENCE);
    // The sweep's own section is read before any parameter is bound, so its refusals vary.
    return refusalOf(probe)
        .filter(message -> key.steps().get(0).equals("sweep") || REFUSAL.matcher(message).find())
        .isPresent();
  }

  private List<Variants> variantsOf(SchemaKey key) {
    Random random = randomFor(key);
    return positionsOf(key).stream()
        .map(position -> variants(key, position, random))
        .filter(variants -> variants.scenarios().size() > 1)
        .toList();
  }

  /** A whole section is swept over the forms that it takes as one of its keys varies. */
  private List<Variants> variantsOfSection(SchemaKey section) {
    List<SchemaKey> leaves =
        new ArrayList<>(
            keys.stream().filter(key -> key.isLeaf() && key.isWithin(section)).toList());
    Collections.shuffle(leaves, randomFor(section));
    int depth = section.steps().size();
    return leaves.stream()
        .map(this::variantsOf)
        .filter(all -> all.stream().anyMatch(this::changesARow))
        .limit(1)
        .flatMap(List::stream)
        .map(ofLeaf -> new Variants(ofLeaf.position().outer(depth), ofLeaf.scenarios()))
        .toList();
  }

  /** Each key has its own random numbers, so that a new key changes no other's values. */
  private static Random randomFor(SchemaKey key) {
    return new Random(SEED * 0x9E3779B97F4A7C15L + key.path().hashCode());
  }

  private List<KeyPosition> positionsOf(SchemaKey key) {
    List<KeyPosition> stated = new ArrayList<>();
    List<KeyPosition> possible = new ArrayList<>();
    bases.forEach(
        (name, scenario) -> {
          List<KeyPosition> positions = KeyPosition.allOf(key, name, scenario).toList();
          possible.addAll(positions);
          positions.stream()
              .filter(position -> !position.value().isMissingNode())
              .filter(position -> !position.valueIn(fixture.get("bases").get(name)).isMissingNode())
              .findFirst()
              .ifPresent(stated::add);
        });
    List<KeyPosition> inTheirSection = possible.stream().filter(KeyPosition::hasSection).toList();
    return Stream.of(stated, inTheirSection)
        .filter(some -> !some.isEmpty())
        .findFirst()
        .orElse(possible);
  }

  /**
   * Every valid value that the schema or the fixture lists, or else drawn values until one changes
   * a row.
   */
  private Variants variants(SchemaKey key, KeyPosition position, Random random) {
    Stream<JsonNode> others =
        entryFor("values", key)
            .map(JsonNode::valueStream)
            .orElseGet(() -> key.draw(position.value(), random).stream());
    Iterator<ObjectNode> candidates =
        Stream.concat(Stream.of(position.value()), others)
            .filter(value -> !value.isMissingNode())
            .map(position::with)
            .distinct()
            .iterator();
    boolean takesAll = key.isEnumerated() || entryFor("values", key).isPresent();
    Variants variants = new Variants(position, new ArrayList<>());
    while (candidates.hasNext()
        && (takesAll || (variants.scenarios().size() < MOST_TRIED && !changesARow(variants)))) {
      ObjectNode scenario = candidates.next();
      if (refusalOf(scenario).isEmpty()) {
        variants.scenarios().add(scenario);
      }
    }
    return variants;
  }

  /** The entry of a part of the fixture whose name is the longest ending of the key's path. */
  private Optional<JsonNode> entryFor(String part, SchemaKey key) {
    return fixture.get(part).properties().stream()
        .filter(entry -> names(entry.getKey(), key))
        .max(Comparator.comparingInt(entry -> entry.getKey().length()))
        .map(Map.Entry::getValue);
  }

  private static boolean names(String ending, SchemaKey key) {
    return ("." + key.path()).endsWith("." + ending);
  }

  private void assertSweepMatchesDesignsAlone(Variants variants) {
    KeyPosition position = variants.position();
    List<JsonNode> values = variants.scenarios().stream().map(position::valueIn).toList();
    List<DesignOutcome> swept =
        DesignOutcome.ofEachDesign(read(withSweep(position.with(REFERENCE), values)));
    assertThat(swept.size()).isEqualTo(values.size());
    for (int id = 0; id < values.size(); id++) {
      swept
          .get(id)
          .assertSameAs(
              alone(variants.scenarios().get(id)),
              "design %d in a sweep of %s over %s".formatted(id, position, values));
    }
  }

  private boolean changesARow(Variants variants) {
    return variants.scenarios().stream()
            .map(scenario -> alone(scenario).tables())
            .distinct()
            .count()
        > 1;
  }

  private DesignOutcome alone(ObjectNode scenario) {
    return outcomesAlone.computeIfAbsent(
        scenario, unused -> DesignOutcome.ofEachDesign(read(scenario)).get(0));
  }

  private static ObjectNode withSweep(ObjectNode scenario, List<JsonNode> values) {
    ObjectNode swept = scenario.deepCopy();
    swept.putObject("sweep").putObject("parameters").putArray("swept").addAll(values);
    return swept;
  }

  private Optional<String> refusalOf(ObjectNode scenario) {
    try {
      read(scenario);
      return Optional.empty();
    } catch (BadInput refusal) {
      return Optional.of(refusal.getMessage());
    }
  }

  private Scenario read(ObjectNode scenario) {
    return ScenarioReader.read(
        ScenarioSource.ofText(scenario.toString()).from(folder.toString()), (designs, first) -> {});
  }
}
