package org.orbitsweep.jobs.input.text;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.GlobPattern;

/**
 * A pattern for names, in which * is any text, ? any character, and [a-c] or [!a-c] one of a set.
 */
public final class Glob implements Predicate<String> {
  /** What Hadoop's globs take for alternatives and escapes is plain text in a name. */
  private static final Pattern PLAIN_IN_NAMES = Pattern.compile("[\\\\{}]|\\[(?![^]]*])");

  private final String text;
  private final Predicate<String> wildcards;

  public Glob(String pattern) {
    text = Typography.tidy(pattern);
    wildcards = compile(text);
  }

  /**
   * Whether a name matches the pattern, or equals the pattern's own text, since names may hold
   * brackets.
   */
  @Override
  public boolean test(String name) {
    return name.equals(text) || wildcards.test(name);
  }

  private static Predicate<String> compile(String text) {
    if (text.equals("*")) {
      return name -> true;
    }
    try {
      GlobPattern glob = new GlobPattern(PLAIN_IN_NAMES.matcher(text).replaceAll("\\\\$0"));
      return name -> glob.hasWildcard() && glob.matches(name);
    } catch (RuntimeException bracketsThatAreNoSet) {
      return name -> false;
    }
  }
}
