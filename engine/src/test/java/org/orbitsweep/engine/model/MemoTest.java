package org.orbitsweep.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoTest {
  @Test
  void resultIsMadeOnceWhileItIsKeptAndAFailureIsNotKept() {
    Memo<Integer> memo = new Memo<>(2);
    AtomicInteger made = new AtomicInteger();

    assertThatThrownBy(() -> memo.get("a", () -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);

    assertThat(
            Stream.of("a", "b", "a", "c", "a", "b")
                .map(key -> memo.get(key, made::incrementAndGet)))
        .containsExactly(1, 2, 1, 3, 1, 4);
  }

  @Test
  void oneThreadIsNotHeldUpByAnothersWork() {
    Memo<String> memo = new Memo<>();

    String result =
        memo.get(
            "outer",
            () ->
                CompletableFuture.supplyAsync(() -> memo.get("inner", () -> "made"))
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join());

    assertThat(result).isEqualTo("made");
  }
}
