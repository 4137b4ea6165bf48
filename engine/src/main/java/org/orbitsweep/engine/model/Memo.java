package org.orbitsweep.engine.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the latest few results of some work, for several threads. The designs of a sweep share most
 * of their parts and come in order, so a few are enough. No lock is held while a result is made: a
 * thread waits only for one that it needs itself.
 */
public final class Memo<T> {
  private record Result<T>(Object key, T value) {}

  private final int capacity;
  private final Map<Object, CompletableFuture<T>> kept = new LinkedHashMap<>();

  /** Most calls want the same result as the call before, and get it without a lock. */
  private volatile @Nullable Result<T> latest;

  public Memo() {
    this(4);
  }

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  /** The result for a key, made now if it is not kept. What the maker throws is not kept. */
  public T get(Object key, Supplier<T> maker) {
    Result<T> result = latest;
    if (result == null || !result.key().equals(key)) {
      result = new Result<>(key, findOrMake(key, maker));
      latest = result;
    }
    return result.value();
  }

  private T findOrMake(Object key, Supplier<T> maker) {
    CompletableFuture<T> mine = new CompletableFuture<>();
    CompletableFuture<T> earlier = claim(key, mine);
    if (earlier != null) {
      try {
        return earlier.join();
      } catch (CancellationException itsMakerFailed) {
        return findOrMake(key, maker);
      }
    }
    try {
      T value = maker.get();
      mine.complete(value);
      return value;
    } finally {
      if (!mine.isDone()) {
        forget(key, mine);
        mine.cancel(false);
      }
    }
  }

  /**
   * Marks a key as the most recently used. Returns the result that is already kept for it, or else
   * keeps the offered future and returns null.
   */
  private synchronized @Nullable CompletableFuture<T> claim(
      Object key, CompletableFuture<T> offer) {
    CompletableFuture<T> earlier = kept.remove(key);
    kept.put(key, earlier == null ? offer : earlier);
    if (kept.size() > capacity) {
      kept.keySet().remove(kept.keySet().iterator().next());
    }
    return earlier;
  }

  private synchronized void forget(Object key, CompletableFuture<T> failed) {
    kept.remove(key, failed);
  }
}
