package org.orbitsweep.jobs.scenario.outputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.Figure;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.Command;

/**
 * Holds the manual's tables of columns to their declarations. With {@code -Dmanual.rewrite} it
 * writes them first.
 */
class TablesPageTest {
  private static final Path PAGE = Command.ROOT.resolve("docs/tables.md");
  private static final Pattern PART =
      Pattern.compile("(?s)(<!-- (columns of|figures with) ([^>]+) -->\n).*?(<!-- end -->)");

  /** Their columns are the figures of the summary. */
  private static final Set<String> OF_FIGURES = Set.of("groups", "ensemble_bands");

  @Test
  void everyColumnAndFigureIsDescribedAsItIsDeclared() throws IOException {
    String expected =
        PART.matcher(Files.readString(PAGE))
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group(1)
                            + (part.group(2).equals("columns of")
                                ? columns(part.group(3))
                                : figures(part.group(3)))
                            + part.group(4)));
    if (System.getProperty("manual.rewrite") != null) {
      Files.writeString(PAGE, expected);
    }

    String page = Files.readString(PAGE);
    assertThat(page).isEqualTo(expected);
    for (Table<?> table : Outputs.tables()) {
      assertThat(page)
          .contains(
              OF_FIGURES.contains(table.name())
                  ? "## `" + table.name() + "`"
                  : "<!-- columns of " + table.name() + " -->");
    }
    Outputs.figuresByNeed()
        .keySet()
        .forEach(need -> assertThat(page).contains("<!-- figures with " + need + " -->"));
  }

  /** Neighbours with one meaning share a row. */
  private static String columns(String name) {
    List<? extends Column<?>> columns =
        Outputs.tables().stream()
            .filter(table -> table.name().equals(name))
            .max(Comparator.comparingInt(table -> table.columns().size()))
            .orElseThrow()
            .columns();
    StringBuilder text = new StringBuilder("| column | meaning |\n| --- | --- |\n");
    StringJoiner names = new StringJoiner(", ");
    for (int k = 0; k < columns.size(); k++) {
      names.add("`" + columns.get(k).name() + "`");
      if (k + 1 == columns.size()
          || !columns.get(k + 1).meaning().equals(columns.get(k).meaning())) {
        text.append("| ")
            .append(names)
            .append(" | ")
            .append(columns.get(k).meaning())
            .append(" |\n");
        names = new StringJoiner(", ");
      }
    }
    return text.toString();
  }

  private static String figures(String need) {
    List<Figure> figures = Outputs.figuresByNeed().get(need);
    boolean anyGathered =
        figures.stream().anyMatch(figure -> figure.gathering() != Figure.Gathering.NONE);
    StringBuilder text =
        new StringBuilder(
            anyGathered
                ? "| figure | gathered as | meaning |\n| --- | --- | --- |\n"
                : "| figure | meaning |\n| --- | --- |\n");
    for (Figure figure : figures) {
      String gathering =
          figure.gathering() == Figure.Gathering.NONE
              ? ""
              : figure.gathering().name().toLowerCase(Locale.ROOT);
      text.append("| `")
          .append(figure.name())
          .append("` | ")
          .append(anyGathered ? gathering + " | " : "")
          .append(figure.meaning())
          .append(" |\n");
    }
    return text.toString();
  }
}
