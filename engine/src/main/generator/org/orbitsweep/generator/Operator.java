package org.orbitsweep.generator;

import com.sun.source.tree.Tree;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;

/** The binary operators of formulas, as Java and as the Vector API write them. */
enum Operator {
  TIMES("*", 8, "mul(", (a, b) -> a * b),
  OVER("/", 8, "div(", (a, b) -> a / b),
  PLUS("+", 7, "add(", (a, b) -> a + b),
  MINUS("-", 7, "sub(", (a, b) -> a - b),
  LESS("<", 6, "compare(LT, ", (a, b) -> a < b),
  AT_MOST("<=", 6, "compare(LE, ", (a, b) -> a <= b),
  GREATER(">", 6, "compare(GT, ", (a, b) -> a > b),
  AT_LEAST(">=", 6, "compare(GE, ", (a, b) -> a >= b),
  EQUAL("==", 5, "compare(EQ, ", Integer::equals),
  EITHER("|", 3, "or(", null),
  AND("&&", 2, "and(", null),
  OR("||", 1, "or(", null);

  final String symbol;
  final int precedence;

  /** The call of the Vector API, up to its last argument. */
  final String call;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final @Nullable BiFunction<Integer, Integer, Object> onInts;

  Operator(
      String symbol,
      int precedence,
      String call,
      @Nullable BiFunction<Integer, Integer, Object> onInts) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.call = call;
    this.onInts = onInts;
  }

  static Operator of(Tree tree) {
    return switch (tree.getKind()) {
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> TIMES;
      case DIVIDE, DIVIDE_ASSIGNMENT -> OVER;
      case PLUS, PLUS_ASSIGNMENT, POSTFIX_INCREMENT -> PLUS;
      case MINUS, MINUS_ASSIGNMENT, POSTFIX_DECREMENT -> MINUS;
      case LESS_THAN -> LESS;
      case LESS_THAN_EQUAL -> AT_MOST;
      case GREATER_THAN -> GREATER;
      case GREATER_THAN_EQUAL -> AT_LEAST;
      case EQUAL_TO -> EQUAL;
      case OR_ASSIGNMENT -> EITHER;
      case CONDITIONAL_AND -> AND;
      case CONDITIONAL_OR -> OR;
      default -> throw new FormulaException("a formula cannot use the operator of " + tree);
    };
  }

  /** The operation in plain Java, on operands of one type. */
  Code apply(Code left, Code right) {
    Object known = known(left, right);
    if (known != null && (known instanceof Boolean || (left.isLiteral() && right.isLiteral()))) {
      return Code.literal(known);
    }
    // Unrolling leaves many offsets such as 0 * ROW, which would only clutter the source.
    if (this == TIMES && isInt(left, 0)) {
      return left;
    }
    if ((this == TIMES && isInt(left, 1)) || (this == PLUS && isInt(left, 0))) {
      return right;
    }
    if (this == PLUS && isInt(right, 0)) {
      return left;
    }
    Kind kind = kind(left, right);
    String text =
        kind != Kind.INDEX
            ? left.operand(precedence) + " " + symbol + " " + right.operand(precedence + 1)
            : left.kind() == Kind.INDEX ? shifted(left, right) : shifted(right, left);
    return new Code(text, type(left), kind, Life.shortest(left, right), precedence, known);
  }

  String type(Code operand) {
    return precedence >= PLUS.precedence ? operand.type() : "boolean";
  }

  private @Nullable Object known(Code left, Code right) {
    if (left.known() instanceof Boolean a && right.known() instanceof Boolean b && this != EQUAL) {
      return this == AND ? a && b : a || b;
    }
    return onInts != null && left.known() instanceof Integer a && right.known() instanceof Integer b
        ? onInts.apply(a, b)
        : null;
  }

  private Kind kind(Code left, Code right) {
    if (left.kind() != Kind.INDEX && right.kind() != Kind.INDEX) {
      return left.kind() == Kind.LANES ? Kind.LANES : right.kind();
    }
    if (this == PLUS && left.kind() != right.kind()) {
      return Kind.INDEX;
    }
    throw new FormulaException(
        "neighbouring lanes must use neighbouring elements. Only add an offset to a lane's number");
  }

  /**
   * Keeps the lane's number as the last term of an index. The JIT then sees one offset that holds
   * throughout the loop, and checks the array's bounds before the loop.
   */
  private static String shifted(Code index, Code offset) {
    int lane = index.text().lastIndexOf(' ') + 1;
    return index.text().substring(0, lane)
        + offset.operand(PLUS.precedence)
        + " + "
        + index.text().substring(lane);
  }

  private static boolean isInt(Code code, int value) {
    return code.isLiteral() && Integer.valueOf(value).equals(code.known());
  }
}
