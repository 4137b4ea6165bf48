package org.orbitsweep.generator;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the generated source.
 *
 * @param type the expression's Java type in the formula
 * @param precedence how tightly the text binds; see {@link Operator}
 * @param known the value of an int or a boolean, if the build knows it
 */
record Code(String text, String type, Kind kind, Life life, int precedence, @Nullable Object known)
    implements Value {
  static final int CONDITIONAL = 0;
  static final int UNARY = 9;
  static final int PRIMARY = 10;

  enum Kind {
    /** The same in every lane. */
    SHARED,
    /** The lane's number, plus a shared offset. */
    INDEX,
    /** A double or a boolean for each lane. */
    LANES
  }

  /** How long the text keeps its value, from the longest to the shortest. */
  enum Life {
    /** Throughout the loop over lanes, so it can be worked out before that loop. */
    LOOP,
    /** Wherever its names are in scope. */
    SCOPE,
    /** Only until the next assignment, since it reads memory or a variable that changes. */
    INSTANT;

    static Life shortest(Code... operands) {
      return Arrays.stream(operands).map(Code::life).max(Comparator.naturalOrder()).orElse(LOOP);
    }
  }

  static Code literal(Object value) {
    String type = value instanceof Integer ? "int" : value instanceof Double ? "double" : "boolean";
    String text = value.toString();
    int precedence = text.startsWith("-") ? UNARY : PRIMARY;
    return new Code(
        text, type, Kind.SHARED, Life.LOOP, precedence, value instanceof Double ? null : value);
  }

  /** A name, a call or an access, which needs no parentheses. */
  static Code primary(String text, String type, Kind kind, Life life) {
    return new Code(text, type, kind, life, PRIMARY, null);
  }

  /** The text, in parentheses if it binds less tightly than {@code least}. */
  String operand(int least) {
    return precedence < least ? "(" + text + ")" : text;
  }

  boolean isLiteral() {
    return known != null && text.equals(known.toString());
  }

  boolean isName() {
    return text.matches("\\w+");
  }

  /** Java's widening of an int, where a double is wanted. */
  Code as(String wanted) {
    if (!wanted.equals("double") || !type.equals("int")) {
      return this;
    }
    if (kind == Kind.INDEX) {
      throw new FormulaException("a lane's number can only index an array");
    }
    return known instanceof Integer whole
        ? literal(whole.doubleValue())
        : new Code("(double) " + operand(PRIMARY), wanted, kind, life, UNARY, null);
  }
}
