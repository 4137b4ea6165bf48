package org.orbitsweep.jobs.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class WorkbookExportTest {
  @Test
  void rowsThatASheetCannotHoldGoOnUnderAnotherHeader() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    WorkbookExport export = new WorkbookExport("passes", List.of("n"), 1500, bytes);
    LongStream.range(0, 1502).forEach(n -> export.add(List.of(n)));
    assertThat(export.finish()).isEqualTo(2);
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(workbook.getFirstSheet().read()).hasSize(1501);
      assertThat(workbook.findSheet("passes 2").orElseThrow().read())
          .extracting(row -> row.getCellText(0))
          .containsExactly("n", "1500", "1501");
    }
  }
}
