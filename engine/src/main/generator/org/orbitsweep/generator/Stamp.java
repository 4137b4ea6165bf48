package org.orbitsweep.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * A list of the files that the generator last read and wrote, each with its time. While they are
 * unchanged, a build is spared the seconds that the compiler's analysis takes.
 */
record Stamp(Path file) {
  /** Whether no listed file has changed, and the list has all the files that are needed now. */
  boolean isCurrent(Collection<Path> needed) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    List<String> lines = Files.readAllLines(file);
    List<Path> listed =
        lines.stream().map(line -> Path.of(line.substring(line.indexOf(' ') + 1))).toList();
    return lines.equals(lines(listed)) && lines.containsAll(lines(needed));
  }

  void write(Collection<Path> files) throws IOException {
    Files.write(file, lines(files));
  }

  private static List<String> lines(Collection<Path> files) {
    return files.stream()
        .map(path -> path.toFile().lastModified() + " " + path.toAbsolutePath())
        .toList();
  }
}
