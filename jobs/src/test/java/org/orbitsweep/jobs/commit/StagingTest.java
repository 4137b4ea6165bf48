package org.orbitsweep.jobs.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.filesystem.Storage;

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
}
