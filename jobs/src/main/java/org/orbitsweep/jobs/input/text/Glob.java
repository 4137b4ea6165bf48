package org.orbitsweep.jobs.input.text;

import java.util.function.Predicate;

/**
 * A pattern for names, in which * is any text, ? any character, and [a-c] or [!a-c] one of a set.
 */
public final class Glob implements Predicate<String> {
  private final String pattern;

  public Glob(String pattern) {
    this.pattern = Typography.tidy(pattern);
  }

  /** Also true of the pattern's own text, since names may hold brackets. */
  @Override
  public boolean test(String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int next = 0; next < name.length(); ) {
      if (at < pattern.length() && pattern.charAt(at) == '*') {
        star = ++at;
        resume = next;
        continue;
      }
      at = after(at, name.charAt(next++));
      if (at < 0) {
        if (star < 0) {
          return name.equals(pattern);
        }
        at = star;
        next = ++resume;
      }
    }
    return pattern.substring(at).chars().allMatch(c -> c == '*') || name.equals(pattern);
  }

  /** Where the pattern goes on after its element at {@code at} has matched c, or −1. */
  private int after(int at, char c) {
    if (at == pattern.length()) {
      return -1;
    }
    int close = pattern.charAt(at) == '[' ? pattern.indexOf(']', at + 2) : -1;
    if (close < 0) {
      return pattern.charAt(at) == '?' || pattern.charAt(at) == c ? at + 1 : -1;
    }
    boolean negated = pattern.charAt(at + 1) == '!';
    boolean found = false;
    for (int k = at + (negated ? 2 : 1); k < close; k++) {
      char low = pattern.charAt(k);
      if (k + 2 < close && pattern.charAt(k + 1) == '-') {
        k += 2;
      }
      found |= low <= c && c <= pattern.charAt(k);
    }
    return found != negated ? close + 1 : -1;
  }
}
