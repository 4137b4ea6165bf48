package org.orbitsweep.jobs.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orbitsweep.jobs.filesystem.ParquetFolder;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.scenario.files.Inputs;
import org.orbitsweep.jobs.scenario.files.ScenarioSource;

/** The tests poll by a clock of their own. */
class FileWatchTest {
  @TempDir Path folder;
  private final FileWatch watch = new FileWatch(path -> false);
  private long now = System.nanoTime();
  private Path file;

  @BeforeEach
  void writeFile() throws IOException {
    file = Files.writeString(folder.resolve("a.yaml"), "one");
  }

  private void read(Object path) {
    new Inputs(ScenarioSource.ofFile(path.toString()).observedBy(watch)).openScenario();
  }

  private boolean isEditedAfterPolls(int polls) {
    for (int k = 0; k < polls; k++) {
      now += Duration.ofMillis(100).toNanos();
      watch.poll(path -> true, now);
    }
    return watch.isEdited();
  }

  @Test
  void touchThatChangesNoByteIsNoEdit() throws IOException {
    read(file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));

    assertThat(isEditedAfterPolls(50)).isFalse();
  }

  @Test
  void saveByRenameIsSeenThoughItKeepsTheSizeAndTheTime() throws IOException {
    read(file);
    Path saved = Files.writeString(folder.resolve("a.tmp"), "two");
    Files.setLastModifiedTime(saved, Files.getLastModifiedTime(file));
    Files.move(saved, file, StandardCopyOption.REPLACE_EXISTING);

    assertThat(isEditedAfterPolls(2)).isTrue();
  }

  @Test
  void truncatedFileIsGivenTimeToBeWritten() throws IOException {
    read(file);
    Files.writeString(file, "");
    assertThat(isEditedAfterPolls(3)).isFalse();

    Files.writeString(file, "three");
    assertThat(isEditedAfterPolls(2)).isTrue();
  }

  @Test
  void deletedFileIsAnEdit() throws IOException {
    read(file);
    Files.delete(file);

    assertThat(isEditedAfterPolls(10)).isTrue();
  }

  @Test
  void missingFileIsAnEditOnlyWhenItAppears() throws IOException {
    Path missing = folder.resolve("new/b.yaml");
    assertThatThrownBy(() -> read(missing)).isInstanceOf(BadInput.class);
    assertThat(isEditedAfterPolls(50)).isFalse();

    Files.createDirectory(folder.resolve("new"));
    Files.writeString(missing, "two");
    assertThat(isEditedAfterPolls(2)).isTrue();
  }

  @Test
  void editDuringTheReadingIsNotLost() {
    watch.observe(
        file.toString(),
        () -> {
          try (InputStream in = ParquetFolder.openFileOrFolder(file.toString(), BadInput::new)) {
            byte[] bytes = in.readAllBytes();
            Files.writeString(file, "three");
            return bytes;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });

    assertThat(isEditedAfterPolls(2)).isTrue();
  }

  @Test
  void editThatLeavesTheStampAsItWasIsFoundByItsBytes() {
    Stamp coarse = new Stamp("3 bytes at noon", false);
    String earlier = WatchedFile.hash("a", "two".getBytes(StandardCharsets.UTF_8));
    WatchedFile watched = new WatchedFile(file.toString(), () -> coarse, coarse, earlier, 0);

    assertThat(watched.poll(Duration.ofSeconds(3).toNanos())).isEqualTo(WatchedFile.State.CHANGED);
  }

  @Test
  void folderOfParquetChangesWithItsPartsAlone() throws IOException {
    Path partition = Files.createDirectories(folder.resolve("table/band=x"));
    Files.writeString(partition.resolve("0.parquet"), "rows");
    read(folder.resolve("table"));
    Files.writeString(folder.resolve("table/_SUCCESS"), "");
    assertThat(isEditedAfterPolls(50)).isFalse();

    Files.writeString(partition.resolve("1.parquet"), "more rows");
    assertThat(isEditedAfterPolls(2)).isTrue();
  }

  @Test
  void actionThatIsSetAfterTheEditIsCalledAtOnce() throws IOException {
    read(file);
    Files.writeString(file, "three");
    isEditedAfterPolls(2);
    AtomicBoolean isCalled = new AtomicBoolean();

    watch.onEdit(() -> isCalled.set(true));

    assertThat(isCalled).isTrue();
  }

  @Test
  void ownOutputIsWhatRunsWriteAndNotTheUsersFilesBesideIt() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);

    assertThat(new OwnOutput(link.toString()))
        .accepts(folder + "/sites", folder + "/./sites/orbitsweep-00000.parquet")
        .rejects(file.toString(), folder + "/sites/mine.csv", folder + "2/sites");
  }
}
