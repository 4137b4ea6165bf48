package org.orbitsweep.jobs.watch;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.orbitsweep.jobs.filesystem.Storage;
import org.orbitsweep.jobs.scenario.files.ReadObserver;

/** Watches the files that one run reads or tries to read, from then until the first edit. */
public final class FileWatch implements ReadObserver, AutoCloseable {
  private static final Duration PERIOD = Duration.ofMillis(50);
  private static final Duration URI_PERIOD = Duration.ofSeconds(1);

  private final Predicate<String> isIgnored;
  private final Configuration configuration = Storage.configuration();
  private final Map<String, WatchedFile> files = new ConcurrentSkipListMap<>();
  private final CountDownLatch edited = new CountDownLatch(1);
  private volatile List<String> changed = List.of();
  private volatile Runnable onEdit = () -> {};
  private volatile boolean isClosed;

  FileWatch(Predicate<String> isIgnored) {
    this.isIgnored = isIgnored;
  }

  /** Starts to poll. URIs have their own thread, so a slow server does not hide a local edit. */
  public static FileWatch start(Predicate<String> isIgnored) {
    FileWatch watch = new FileWatch(isIgnored);
    watch.startPolling(path -> !Storage.isUri(path), PERIOD);
    watch.startPolling(Storage::isUri, URI_PERIOD);
    return watch;
  }

  private void startPolling(Predicate<String> isPolled, Duration period) {
    Thread thread = new Thread(() -> pollUntilEdit(isPolled, period), "watch");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public byte[] observe(String path, Supplier<byte[]> reading) {
    if (files.containsKey(path) || isIgnored.test(path)) {
      return reading.get();
    }
    Supplier<Stamp> stamps = () -> Stamp.of(path, configuration);
    Stamp before = stamps.get();
    String hash = WatchedFile.UNREADABLE;
    try {
      byte[] bytes = reading.get();
      hash = WatchedFile.hash(path, bytes);
      return bytes;
    } finally {
      files.putIfAbsent(path, new WatchedFile(path, stamps, before, hash, System.nanoTime()));
    }
  }

  /** Replaces the action that an edit calls. An edit that has come already calls it at once. */
  public void onEdit(Runnable action) {
    onEdit = action;
    if (isEdited()) {
      action.run();
    }
  }

  public boolean isEdited() {
    return !changed.isEmpty();
  }

  /** Waits for an edit, and returns the paths of the files that it changed. */
  public List<String> awaitEdit() throws InterruptedException {
    edited.await();
    return changed;
  }

  /** How many files are watched so far, the scenario among them. */
  public int size() {
    return files.size();
  }

  private void pollUntilEdit(Predicate<String> isPolled, Duration period) {
    while (!isClosed && !isEdited()) {
      LockSupport.parkNanos(period.toNanos());
      try {
        poll(isPolled, System.nanoTime());
      } catch (OutOfMemoryError e) {
        // The run has filled the heap and will say so. The edit that mends it must still be seen.
      }
    }
  }

  void poll(Predicate<String> isPolled, long now) {
    List<String> paths =
        files.entrySet().stream()
            .filter(file -> isPolled.test(file.getKey()))
            .filter(file -> file.getValue().poll(now) == WatchedFile.State.CHANGED)
            .map(Map.Entry::getKey)
            .toList();
    if (!paths.isEmpty()) {
      changed = paths;
      edited.countDown();
      onEdit.run();
    }
  }

  @Override
  public void close() {
    isClosed = true;
  }
}
