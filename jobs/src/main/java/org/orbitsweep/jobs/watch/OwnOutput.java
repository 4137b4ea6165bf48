package org.orbitsweep.jobs.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.orbitsweep.jobs.commit.ResultFolder;
import org.orbitsweep.jobs.filesystem.Storage;

/**
 * Tells the paths that runs write in a result folder. A scenario that reads one of them would
 * otherwise run for ever. The user's own files in the folder are not among them.
 */
public record OwnOutput(String out) implements Predicate<String> {
  @Override
  public boolean test(String path) {
    try {
      String root = canonical(out).replaceFirst("/?$", "/");
      String file = canonical(path);
      return file.startsWith(root) && ResultFolder.isWrittenByRuns(file.substring(root.length()));
    } catch (IOException | IllegalArgumentException e) {
      // The run will refuse such a path, with a better message.
      return false;
    }
  }

  private static String canonical(String text) throws IOException {
    org.apache.hadoop.fs.Path path = Storage.path(text);
    if (!Storage.isLocal(path)) {
      return path.toString();
    }
    Path local = Path.of(path.toUri().getPath());
    Path existing = local;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return existing.toRealPath().resolve(existing.relativize(local)).toString();
  }
}
