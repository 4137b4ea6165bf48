package org.orbitsweep.jobs.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.input.text.XmlFile;

/**
 * What a worksheet's XML says and the workbook library does not tell. Rows count from 1, and
 * columns from 0.
 */
final class SheetSurvey implements XmlFile.Handler {
  static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Z]{1,3}\\$?\\d{1,7}");

  /**
   * The formulas of one column, by what was saved as their values. Each holds the rows of such
   * formulas.
   */
  record Formulas(
      IntSummaryStatistics unsaved, IntSummaryStatistics zero, IntSummaryStatistics other) {}

  /** The columns in which some cell has a value or a formula. */
  final BitSet usedColumns = new BitSet();

  final BitSet hiddenColumns = new BitSet();
  final List<CellRangeAddress> mergedRanges = new ArrayList<>();
  final Map<Integer, Formulas> formulas = new TreeMap<>();

  private int row;
  private int column;
  private boolean holdsText;
  private boolean hasFormula;
  private @Nullable String value;

  @Override
  public void start(XMLStreamReader tag, SourceLine place) {
    switch (tag.getLocalName()) {
      case "row" -> {
        String number = tag.getAttributeValue(null, "r");
        row = Math.max(row + 1, number == null ? 0 : Integer.parseInt(number));
        column = -1;
        require(row <= MOST_ROWS);
      }
      case "c" -> {
        String address = tag.getAttributeValue(null, "r");
        require(address == null || ADDRESS.matcher(address).matches());
        column = address == null ? column + 1 : new CellAddress(address).getColumn();
        require(column < MOST_COLUMNS);
        holdsText =
            Set.of("str", "inlineStr").contains(String.valueOf(tag.getAttributeValue(null, "t")));
        hasFormula = false;
        value = null;
      }
      case "f" -> hasFormula = true;
      case "col" -> {
        if (isSet(tag, "hidden")) {
          hiddenColumns.set(
              Integer.parseInt(tag.getAttributeValue(null, "min")) - 1,
              Math.min(MOST_COLUMNS, Integer.parseInt(tag.getAttributeValue(null, "max"))));
        }
      }
      case "mergeCell" ->
          mergedRanges.add(CellRangeAddress.valueOf(tag.getAttributeValue(null, "ref")));
      default -> {}
    }
  }

  @Override
  public void end(XMLStreamReader tag, String text, SourceLine place) {
    switch (tag.getLocalName()) {
      case "v", "t" -> value = value == null || value.isEmpty() ? text : value;
      case "c" -> endCell();
      default -> {}
    }
  }

  private void endCell() {
    boolean empty = value == null || value.isEmpty();
    if (hasFormula || !empty) {
      usedColumns.set(column);
    }
    if (hasFormula) {
      Formulas own =
          formulas.computeIfAbsent(
              column,
              unused ->
                  new Formulas(
                      new IntSummaryStatistics(),
                      new IntSummaryStatistics(),
                      new IntSummaryStatistics()));
      // Only a formula that gives text can have an empty value.
      boolean unsaved = value == null || (empty && !holdsText);
      (unsaved ? own.unsaved() : !holdsText && "0".equals(value) ? own.zero() : own.other())
          .accept(row);
    }
  }

  static boolean isSet(XMLStreamReader tag, String attribute) {
    String value = tag.getAttributeValue(null, attribute);
    return "1".equals(value) || "true".equals(value);
  }

  private static void require(boolean withinSheet) {
    if (!withinSheet) {
      throw new IllegalArgumentException("a cell lies outside the sheet");
    }
  }
}
