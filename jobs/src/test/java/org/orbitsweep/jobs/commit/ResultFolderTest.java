package org.orbitsweep.jobs.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orbitsweep.engine.table.Column;
import org.orbitsweep.engine.table.ColumnType;
import org.orbitsweep.engine.table.Table;
import org.orbitsweep.jobs.Command;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.parquet.PartFile;
import org.orbitsweep.jobs.scenario.ScenarioReader;

class ResultFolderTest {
  @TempDir Path folder;

  /** Like S3 under a role that may see nothing outside the prefix team/. */
  public static final class Bucket extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("bucket:///");
    }

    @Override
    public boolean exists(org.apache.hadoop.fs.Path path) throws IOException {
      requireAccess(path);
      return super.exists(path);
    }

    @Override
    public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
      requireAccess(path);
      return super.getFileStatus(path);
    }

    @Override
    public boolean mkdirs(org.apache.hadoop.fs.Path path) throws IOException {
      File made = pathToFile(path);
      return Files.isDirectory(Files.createDirectories(made.toPath()));
    }

    private static void requireAccess(org.apache.hadoop.fs.Path path) throws IOException {
      if (!path.toString().contains("/team/")) {
        throw new AccessDeniedException(path.toString(), null, "403 Forbidden");
      }
    }
  }

  private boolean take(String out) throws IOException {
    Configuration configuration = new Configuration(false);
    configuration.set("fs.bucket.impl", Bucket.class.getName());
    Provenance provenance =
        Provenance.of(ScenarioReader.read(Command.ROOT.resolve("conf/belka.yaml")));
    try (ResultFolder result = new ResultFolder(out, configuration)) {
      return result.take(provenance, false, false);
    }
  }

  @Test
  void aRoleThatMayNotListTheParentsTakesItsFolder() throws IOException {
    assertThat(take("bucket://" + folder + "/team/run")).isTrue();
    assertThat(folder.resolve("team/run/" + ResultFolder.STAGING)).isDirectory();
  }

  @Test
  void overwriteThatFailsAmongThePartsKeepsTheEarlierResultAndIsResumed() throws IOException {
    List<Table<?>> tables =
        List.of(
            new Table<Integer>(
                "numbers", List.of(Column.integer("k", ColumnType.INT, "", k -> k))));
    Provenance provenance = new Provenance("1", Map.of());
    Path staging = folder.resolve(ResultFolder.STAGING);
    Path first =
        Files.createDirectory(folder.resolve("numbers")).resolve("orbitsweep-00000.parquet");
    Files.writeString(first, "earlier");
    List<PartFile> parts = new ArrayList<>();
    try (ResultFolder result = new ResultFolder(folder.toString(), new Configuration(false))) {
      result.take(provenance, true, false);
      for (int k = 0; k < 200; k++) {
        parts.add(new PartFile("numbers", k + ".part", 1));
        Files.writeString(staging.resolve(k + ".part"), "part " + k);
      }
      Files.delete(staging.resolve("120.part"));
      assertThatThrownBy(() -> result.commit(tables, parts, "{}")).hasMessageContaining("120.part");
    }
    assertThat(first).hasContent("earlier");

    Files.writeString(staging.resolve("120.part"), "part 120");
    try (ResultFolder result = new ResultFolder(folder.toString(), new Configuration(false))) {
      result.take(provenance, false, true);
      result.commit(tables, parts, "{}");
    }
    for (int k = 0; k < 200; k++) {
      assertThat(first.resolveSibling("orbitsweep-%05d.parquet".formatted(k)))
          .hasContent("part " + k);
    }
    assertThat(staging).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "'', team/run, team/run, run",
    "'', team/run/passes, team/run, passes",
    "'', team/notes, team/notes/a/b, notes",
    "bucket://, team/notes, team/notes/a/b, notes"
  })
  void aFileWhereAFolderIsNeededIsRefusedByName(String scheme, String file, String out, String name)
      throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.createFile(folder.resolve(file));

    assertThatThrownBy(() -> take(scheme + folder.resolve(out)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("needs a folder where the file " + name + " is");
  }
}
