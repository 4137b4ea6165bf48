package org.orbitsweep.jobs.filesystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReversibleMovesTest {
  private static final Map<String, String> BEFORE =
      Map.of("table/0", "old 0", "table/1", "old 1", "new/0", "new 0", "new/1", "new 1");

  @TempDir Path folder;

  /** Renames as S3 does, by copying and deleting each file, and dies after some such steps. */
  private static final class ObjectStore extends FilterFileSystem {
    private int steps;

    ObjectStore(FileSystem local, int steps) {
      super(local);
      this.steps = steps;
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      Path source = Path.of(URI.create("file://" + from.toUri().getRawPath()));
      Path target = Path.of(URI.create("file://" + to.toUri().getRawPath()));
      for (Path file : filesUnder(source)) {
        Path copy = target.resolve(source.relativize(file));
        step();
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
        step();
        Files.delete(file);
      }
      Files.deleteIfExists(source);
      return true;
    }

    private void step() throws IOException {
      if (steps-- == 0) {
        throw new IOException("the store has gone");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void swapThatDiesWithinARenameIsTakenBackEvenIfThatDiesToo(int steps) throws IOException {
    for (Map.Entry<String, String> file : BEFORE.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    org.apache.hadoop.fs.Path root = Storage.path(folder.toString());
    FileSystem local = Storage.of(root, new Configuration(false));
    ReversibleMoves moves = new ReversibleMoves("marks");
    moves.add("table", "old");
    moves.add("new", "table");

    assertThatThrownBy(() -> moves.make(new ObjectStore(local, steps), root))
        .hasMessageContaining("gone");
    try {
      moves.takeBack(new ObjectStore(local, 1), root);
    } catch (IOException diedAgain) {
      moves.takeBack(new ObjectStore(local, Integer.MAX_VALUE), root);
    }

    Map<String, String> after = new HashMap<>();
    for (Path file : filesUnder(folder)) {
      after.put(folder.relativize(file).toString(), Files.readString(file));
    }
    assertThat(after).isEqualTo(BEFORE);
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
