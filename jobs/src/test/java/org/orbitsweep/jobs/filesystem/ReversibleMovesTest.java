package org.orbitsweep.jobs.filesystem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orbitsweep.jobs.filesystem.ReversibleMoves.Move;

class ReversibleMovesTest {
  private static final Map<String, String> BEFORE =
      Map.of("table/0", "old 0", "table/1", "old 1", "new/0", "new 0", "new/1", "new 1");

  private static final int PARTS = 40;

  @TempDir Path folder;

  /** Renames as S3 does, by copying and deleting each file, and dies after some such steps. */
  private static final class ObjectStore extends FilterFileSystem {
    private final AtomicInteger steps;

    ObjectStore(FileSystem local, int steps) {
      super(local);
      this.steps = new AtomicInteger(steps);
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
      if (steps.getAndDecrement() <= 0) {
        throw new IOException("the store has gone");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void swapThatDiesWithinARenameIsTakenBackEvenIfThatDiesToo(int steps) throws IOException {
    ReversibleMoves moves = new ReversibleMoves("marks", List.of());
    moves.add("table", "old");
    moves.add("new", "table");
    assertTakenBack(BEFORE, moves, steps, 1);
  }

  /** The group takes 80 steps, the old table 2, and the new table 80. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 17, 40, 79, 80, 81, 82, 83, 121, 161})
  void groupThatDiesAnywhereIsTakenBackEvenIfThatDiesToo(int steps) throws IOException {
    Map<String, String> before = parts();
    before.put("table/0", "old 0");
    ReversibleMoves moves = gathering();
    moves.add("table", "old");
    moves.add("new", "table");
    assertTakenBack(before, moves, steps, steps / 3);
  }

  @Test
  void groupHasOneMarker() throws IOException {
    write(parts());
    gathering().make(store(Integer.MAX_VALUE), root());

    Map<String, String> expected = new HashMap<>(Map.of("marks/0", ""));
    IntStream.range(0, PARTS).forEach(k -> expected.put("new/" + k, "new " + k));
    assertThat(contents()).isEqualTo(expected);
  }

  /** The journal moves a to b and c to d. */
  @Test
  void journalOfVersion03IsTakenBack() throws IOException, ClassNotFoundException {
    String journal =
        """
 rO0ABXNyAC5vcmcub3JiaXRzd2VlcC5qb2JzLmZpbGVzeXN0ZW0uUmV2ZXJzaWJsZU1vdmVzml+ctjQ1gTQCAAJM
 AAVtYXJrc3QAEkxqYXZhL2xhbmcvU3RyaW5nO0wABW1vdmVzdAAQTGphdmEvdXRpbC9MaXN0O3hwdAAFYmVndW5z
 cgATamF2YS51dGlsLkFycmF5TGlzdHiB0h2Zx2GdAwABSQAEc2l6ZXhwAAAAAncEAAAAAnNyADNvcmcub3JiaXRz
 d2VlcC5qb2JzLmZpbGVzeXN0ZW0uUmV2ZXJzaWJsZU1vdmVzJE1vdmUAAAAAAAAAAAIAAkwABGZyb21xAH4AAUwA
 AnRvcQB+AAF4cHQAAWF0AAFic3EAfgAHdAABY3QAAWR4
 """;
    write(Map.of("b", "first", "d", "second", "begun/0", "", "begun/1", ""));
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(Base64.getMimeDecoder().decode(journal)))) {
      ((ReversibleMoves) in.readObject()).takeBack(store(Integer.MAX_VALUE), root());
    }
    assertThat(contents()).isEqualTo(Map.of("a", "first", "c", "second"));
  }

  private static Map<String, String> parts() {
    Map<String, String> parts = new HashMap<>();
    IntStream.range(0, PARTS).forEach(k -> parts.put("part-" + k, "new " + k));
    return parts;
  }

  private static ReversibleMoves gathering() {
    return new ReversibleMoves(
        "marks",
        IntStream.range(0, PARTS).mapToObj(k -> new Move("part-" + k, "new/" + k)).toList());
  }

  private void assertTakenBack(
      Map<String, String> before, ReversibleMoves moves, int steps, int stepsBack)
      throws IOException {
    write(before);
    assertThatThrownBy(() -> moves.make(store(steps), root())).hasMessageContaining("gone");
    try {
      moves.takeBack(store(stepsBack), root());
    } catch (IOException diedAgain) {
      moves.takeBack(store(Integer.MAX_VALUE), root());
    }
    assertThat(contents()).isEqualTo(before);
  }

  private org.apache.hadoop.fs.Path root() {
    return Storage.path(folder.toString());
  }

  private FileSystem store(int steps) throws IOException {
    return new ObjectStore(Storage.of(root(), new Configuration(false)), steps);
  }

  private void write(Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new HashMap<>();
    for (Path file : filesUnder(folder)) {
      contents.put(folder.relativize(file).toString(), Files.readString(file));
    }
    return contents;
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
