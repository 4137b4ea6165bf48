package org.orbitsweep.jobs.scenario.sweep;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.engine.study.formula.BinaryOperation;
import org.orbitsweep.engine.study.formula.Expression;
import org.orbitsweep.engine.study.formula.UnaryOperation;
import org.orbitsweep.jobs.input.BadInput;
import org.orbitsweep.jobs.input.SourceLine;
import org.orbitsweep.jobs.scenario.schema.Spelling;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Token;
import org.scijava.parsington.Tokens;

/** Turns the text of one formula into an {@link Expression}. Nothing in the text is run as code. */
final class FormulaParser {
  /** This keeps the depth of a formula far under that of the stack. */
  private static final int LONGEST = 1000;

  /** Unsigned and decimal. The library's own literals take 010 for 8, and -2 for one number. */
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  // A sign shares the power's precedence and groups from the right, so that -2 ^ 2 is -4 and
  // 2 ^ -2 is 0.25.
  private static final Operator MINUS = sign("-");
  private static final Operator PLUS = sign("+");

  private static final Map<Operator, BinaryOperation> OPERATORS =
      Map.of(
          Operators.ADD, BinaryOperation.ADD,
          Operators.SUB, BinaryOperation.SUBTRACT,
          Operators.MUL, BinaryOperation.MULTIPLY,
          Operators.DIV, BinaryOperation.DIVIDE,
          Operators.POW, BinaryOperation.POWER);

  private static final Map<String, UnaryOperation> OF_ONE =
      Map.of(
          "abs", UnaryOperation.ABS,
          "sqrt", UnaryOperation.SQRT,
          "exp", UnaryOperation.EXP,
          "log", UnaryOperation.LOG,
          "ceil", UnaryOperation.CEIL,
          "floor", UnaryOperation.FLOOR);

  private static final Map<String, BinaryOperation> OF_SEVERAL =
      Map.of("min", BinaryOperation.MIN, "max", BinaryOperation.MAX);

  private static final String GRAMMAR =
      "Write numbers and names joined by + - * / ^, with round brackets, as in 2.5 * (planes + 1).";

  private static final ExpressionParser PARSER =
      new ExpressionParser(
          Stream.concat(OPERATORS.keySet().stream(), Stream.of(MINUS, PLUS, Operators.PARENS))
              .toList(),
          ",",
          ";",
          Lexer::new);

  /** Reads decimal numbers, and names such as {@code Kenya.max_gap_s}. */
  private static final class Lexer extends ParseOperation {
    Lexer(ExpressionParser parser, String text) {
      super(parser, text);
    }

    @Override
    protected @Nullable Object parseLiteral() {
      Matcher number = NUMBER.matcher(expression).region(pos.get(), expression.length());
      return !infix && number.lookingAt()
          ? Double.valueOf(parseToken(number.group().length()))
          : null;
    }

    @Override
    protected boolean isIdentifierPart(char c) {
      return c == '.' || super.isIdentifierPart(c);
    }

    @Override
    protected @Nullable String parseStatementSeparator() {
      return null;
    }
  }

  private final String subject;
  private final String text;
  private final SourceLine place;

  FormulaParser(String name, String text, SourceLine place) {
    subject = "the formula " + name;
    this.text = text;
    this.place = place;
  }

  private static Operator sign(String symbol) {
    return new Operator(symbol, 1, Operator.Associativity.RIGHT, Operators.POW.getPrecedence());
  }

  /**
   * Parses the text.
   *
   * @param slotOf gives the slot of each name that the formula uses
   * @throws BadInput if the text is no formula
   */
  Expression parse(ToIntFunction<String> slotOf) {
    if (text.length() > LONGEST) {
      throw place.error(
          subject
              + " has "
              + text.length()
              + " characters, over the limit of "
              + LONGEST
              + ". Split it into several formulas.");
    }
    return expression(tree(), slotOf);
  }

  private SyntaxTree tree() {
    if (text.contains("$")) {
      throw refusal("has a $. Name a parameter without it.");
    }
    try {
      LinkedList<Object> postfix = PARSER.parsePostfix(text);
      SyntaxTree tree = new SyntaxTree(postfix);
      if (postfix.isEmpty()) {
        return tree;
      }
    } catch (IllegalArgumentException | NoSuchElementException malformed) {
      // One message serves all faults of the grammar, since the library's name its own terms.
    }
    throw refusal("cannot be read. " + GRAMMAR);
  }

  private Expression expression(SyntaxTree tree, ToIntFunction<String> slotOf) {
    Object token = tree.token();
    if (token instanceof Double number) {
      return new Expression.Constant(number);
    }
    if (Tokens.isVariable(token)) {
      return new Expression.Slot(slotOf.applyAsInt(((Token) token).getToken()));
    }
    if (token instanceof org.scijava.parsington.Function) {
      return call(tree.child(0).token(), tree.child(1), slotOf);
    }
    if (token instanceof Group && tree.count() != 1) {
      throw refusal(
          "has brackets that do not hold one value. Write a decimal with a point, as in 2.5.");
    }
    Expression first = expression(tree.child(0), slotOf);
    BinaryOperation operation = OPERATORS.get(token);
    if (operation != null) {
      return new Expression.Binary(operation, first, expression(tree.child(1), slotOf));
    }
    return token.equals(MINUS) ? new Expression.Unary(UnaryOperation.NEGATE, first) : first;
  }

  private Expression call(Object callee, SyntaxTree brackets, ToIntFunction<String> slotOf) {
    if (!Tokens.isVariable(callee) || !(brackets.token() instanceof Group)) {
      throw refusal("has no operator before a bracket. Write * for a product.");
    }
    String name = ((Token) callee).getToken();
    List<Expression> arguments = new ArrayList<>();
    brackets.forEach(argument -> arguments.add(expression(argument, slotOf)));
    UnaryOperation ofOne = OF_ONE.get(name);
    BinaryOperation ofSeveral = OF_SEVERAL.get(name);
    if (ofOne != null && arguments.size() == 1) {
      return new Expression.Unary(ofOne, arguments.get(0));
    }
    if (ofSeveral != null && arguments.size() >= 2) {
      return arguments.stream()
          .reduce((left, right) -> new Expression.Binary(ofSeveral, left, right))
          .orElseThrow();
    }
    if (ofOne != null || ofSeveral != null) {
      throw refusal(
          "gives "
              + name
              + " the wrong number of arguments. Give it "
              + (ofOne != null ? "one." : "two or more."));
    }
    List<String> known =
        Stream.concat(OF_ONE.keySet().stream(), OF_SEVERAL.keySet().stream()).sorted().toList();
    throw refusal(
        "calls "
            + BadInput.quote(name)
            + ", which is no function. "
            + Spelling.advice(name, known)
            + " For a product, write * before the bracket.");
  }

  private BadInput refusal(String fault) {
    return place.error(subject + ", " + BadInput.quote(text) + ", " + fault);
  }
}
