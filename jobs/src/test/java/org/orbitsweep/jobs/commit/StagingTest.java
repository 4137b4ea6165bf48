package org.orbitsweep.jobs.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.parquet.PartFile;

class StagingTest {
  @Test
  void aTaskThatCannotSeeTheFolderFailsAndDoesNotMakeItsOwn(@TempDir Path out) {
    Path folder = out.resolve("staging");
    Staging staging = new Staging(Storage.path(folder.toString()), new Configuration(false));

    assertThatThrownBy(() -> staging.writeCheckpoint("unit-0", "done"))
        .hasMessageContaining("cannot see " + folder)
        .hasMessageContaining("storage that all machines share");
    assertThat(folder).doesNotExist();
  }

  @Test
  void onlyUnfinishedFilesOfEarlierRunsAreDeleted(@TempDir Path folder) throws IOException {
    Staging staging = new Staging(Storage.path(folder.toString()), new Configuration(false));
    List<PartFile> parts = new ArrayList<>();
    for (int k = 0; k < 100; k++) {
      parts.add(new PartFile("passes", "earlier-" + k + ".part", 1));
      Files.createFile(folder.resolve(parts.get(k).name()));
    }
    Files.createFile(folder.resolve("present-0.part"));
    Files.createFile(folder.resolve("task-0"));

    staging.keepOnly(parts.subList(0, 40), "present");

    assertThat(staging.holds(parts.subList(0, 40))).isTrue();
    assertThat(staging.holds(parts.subList(0, 41))).isFalse();
    assertThat(folder.toFile().list()).hasSize(42).contains("present-0.part", "task-0");
  }
}
