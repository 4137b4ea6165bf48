package org.orbitsweep.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A result folder, read by DuckDB. Each table is a view, and so is the manifest. */
public record Result(Path folder) {

  /** Each row as its values, separated by spaces. */
  public List<String> rows(String query) {
    try (Connection db = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = db.createStatement()) {
      sql.execute("set TimeZone = 'UTC'");
      sql.execute("create view manifest as from read_json('%s/manifest.json')".formatted(folder));
      for (String table : tables()) {
        sql.execute("create view %s as from '%s/%1$s/*.parquet'".formatted(table, folder));
      }
      List<String> rows = new ArrayList<>();
      try (ResultSet found = sql.executeQuery("select columns(*)::varchar from (" + query + ")")) {
        while (found.next()) {
          List<String> values = new ArrayList<>();
          for (int k = 1; k <= found.getMetaData().getColumnCount(); k++) {
            values.add(found.getString(k));
          }
          rows.add(String.join(" ", values));
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  public String row(String query) {
    List<String> rows = rows(query);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  public double number(String query) {
    return Double.parseDouble(row(query));
  }

  public List<String> tables() {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isDirectory)
          .map(path -> path.getFileName().toString())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that another result has the same tables with the same rows, to the last bit. */
  public void assertSameRowsAs(Result other) {
    assertThat(tables()).isEqualTo(other.tables());
    for (String table : tables()) {
      String query = "from " + table + " order by all";
      assertThat(rows(query)).as(table).isEqualTo(other.rows(query));
    }
  }
}
