package org.orbitsweep.jobs.scenario.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.InputFile;
import org.orbitsweep.jobs.input.text.Typography;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds {@link Node}s from a YAML parser's events. Tags are not followed, so no object is made.
 */
public final class Yaml {
  /** The key that tells an editor where the JSON Schema is. A run ignores it. */
  public static final String SCHEMA_KEY = "$schema";

  private static final String MERGE_KEY = "<<";

  /** An anchored node, and how many values an alias of it stands for. */
  private record Anchored(Node node, long values) {}

  private final InputFile file;
  private final Iterator<Event> events;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private final Consumer<String> warnings;

  /** The number of values so far, with each alias expanded. */
  private long values;

  private Yaml(InputFile file, String text, Consumer<String> warnings) {
    this.file = file;
    this.warnings = warnings;
    // With a small buffer, the parser's time grows as the square of a long value's length.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(InputLimits.SCENARIO_BYTES)
            .setBufferSize(Math.min(text.length() + 2, 1 << 20))
            .build();
    events = new Parse(settings).parseString(text).iterator();
  }

  public static Node parse(InputFile file, Consumer<String> warnings) {
    if (file.size() > InputLimits.SCENARIO_BYTES) {
      throw file.place(1)
          .error(
              "the scenario is over the limit of "
                  + (InputLimits.SCENARIO_BYTES >> 20)
                  + " MB. Put long lists in files.");
    }
    String text = withoutHarmlessTabs(Typography.withPlainSpaces(file.text()));
    try {
      return new Yaml(file, text, warnings).document();
    } catch (MarkedYamlEngineException e) {
      SourceLine place = file.place(e.getProblemMark().map(Mark::getLine).orElse(0) + 1);
      String line = text.lines().skip(place.line() - 1).findFirst().orElse("");
      String cure =
          line.contains("\t")
              ? "Indent with spaces, not tabs."
              : "Check the indentation, brackets and quotes up to here.";
      throw place.error(
          BadInput.quote(line.strip())
              + " is not valid YAML: "
              + e.getProblem().replaceAll("\\p{Cntrl}", " ")
              + ". "
              + cure);
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw file.place(1 + (int) text.chars().limit(at).filter(c -> c == '\n').count())
          .error(
              String.format(
                  Locale.ROOT,
                  "the character U+%04X cannot stand in YAML. Remove it.",
                  e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw file.place(1)
          .error(
              "this is not valid YAML: " + e.getMessage() + ". Check its escapes and directives.");
    }
  }

  /** A tab's width matters only where it indents, and in JSON not even there. */
  private static String withoutHarmlessTabs(String text) {
    if (text.indexOf('\t') < 0 || text.stripLeading().startsWith("{")) {
      return text.replace('\t', ' ');
    }
    StringBuilder spaced = new StringBuilder();
    text.lines()
        .forEach(
            line -> {
              String body = line.stripLeading();
              int indent =
                  body.isEmpty() || body.startsWith("#") ? 0 : line.length() - body.length();
              spaced
                  .append(line, 0, indent)
                  .append(line.substring(indent).replace('\t', ' '))
                  .append('\n');
            });
    return spaced.toString();
  }

  private Node document() {
    events.next();
    if (events.next().getEventId() != Event.ID.DocumentStart) {
      throw file.place(1)
          .error("the scenario is empty. It needs start, duration, satellites and sites.");
    }
    Node root = node(events.next(), 0);
    events.next();
    Event after = events.next();
    if (after.getEventId() != Event.ID.StreamEnd) {
      throw place(after).error("a second document starts at '---'. Keep one scenario in a file.");
    }
    if (root instanceof Node.Mapping mapping) {
      mapping.members().remove(SCHEMA_KEY);
    }
    return root;
  }

  private Node node(Event event, int depth) {
    SourceLine place = place(event);
    if (depth > InputLimits.NESTING) {
      throw place.error(
          "values are nested past the limit of " + InputLimits.NESTING + ". Check the brackets.");
    }
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias());
      if (anchored == null) {
        throw place.error(
            BadInput.quote("*" + alias.getAlias())
                + " names no anchor. Define it first, or quote text that starts with *.");
      }
      count(anchored.values(), place);
      return anchored.node();
    }
    long before = values;
    count(1, place);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean absent = scalar.isPlain() && Set.of("null", "~").contains(scalar.getValue());
      node = new Node.Scalar(absent ? "" : scalar.getValue(), place);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = items(place, depth);
    } else {
      node = mapping(place, depth);
    }
    ((NodeEvent) event)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor, new Anchored(node, values - before)));
    return node;
  }

  private void count(long more, SourceLine place) {
    values += more;
    if (values > InputLimits.SCENARIO_VALUES) {
      throw place.error(
          "the scenario passes the limit of "
              + InputLimits.SCENARIO_VALUES
              + " values. Put long lists in files.");
    }
  }

  private Node items(SourceLine place, int depth) {
    List<Node> items = new ArrayList<>();
    List<Event> starts = new ArrayList<>();
    for (Event event = events.next();
        event.getEventId() != Event.ID.SequenceEnd;
        event = events.next()) {
      starts.add(event);
      items.add(node(event, depth + 1));
    }
    SplitNumbers.checkList(starts, items, warnings);
    return new Node.Items(items, place);
  }

  private Node mapping(SourceLine place, int depth) {
    Map<String, Node.Entry> members = new LinkedHashMap<>();
    Event value = null;
    for (Event event = events.next();
        event.getEventId() != Event.ID.MappingEnd;
        event = events.next()) {
      Node key = node(event, depth + 1);
      if (!(key instanceof Node.Scalar name)) {
        throw key.place().error("a key is " + key.describe() + ". Write each as name: value.");
      }
      if (value != null) {
        SplitNumbers.checkKey(value, event, key.place());
      }
      value = events.next();
      Node.Entry earlier =
          members.put(name.text(), new Node.Entry(key.place(), node(value, depth + 1)));
      if (earlier != null) {
        throw key.place()
            .error(
                key.describe()
                    + " was already given on line "
                    + earlier.place().line()
                    + ". Remove one.");
      }
    }
    Node.Entry merge = members.remove(MERGE_KEY);
    if (merge != null) {
      for (Node source :
          merge.value() instanceof Node.Items list ? list.items() : List.of(merge.value())) {
        if (!(source instanceof Node.Mapping merged)) {
          throw merge
              .place()
              .error("<< is " + source.describe() + ". Give it an alias of a set of keys.");
        }
        merged.members().forEach(members::putIfAbsent);
      }
    }
    return new Node.Mapping(members, place);
  }

  private SourceLine place(Event event) {
    return file.place(event.getStartMark().map(Mark::getLine).orElse(0) + 1);
  }
}
