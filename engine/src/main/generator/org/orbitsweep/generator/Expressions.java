package org.orbitsweep.generator;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;
import org.orbitsweep.generator.Value.Elements;
import org.orbitsweep.generator.Value.Fields;

/** Evaluates a formula's expressions as far as the build can. */
record Expressions(Scope scope) {
  /** The functions whose vector instructions round exactly as the scalar ones do. */
  private static final Set<String> FUNCTIONS =
      Set.of("FusedMultiplyAdd.fma", "Math.abs", "Math.sqrt", "Math.min", "Math.max");

  static Code code(@Nullable Value value) {
    if (value instanceof Code code) {
      return code;
    }
    throw new FormulaException(
        "a record or a local array exists only at build time. Use its numbers here");
  }

  Code code(ExpressionTree tree) {
    return code(value(tree));
  }

  /** An expression that steers a loop or a branch. */
  Code shared(ExpressionTree tree) {
    Code code = code(tree);
    if (code.kind() != Kind.SHARED) {
      throw new FormulaException(
          tree + " differs from lane to lane. Choose between values with ?:, or use anyLane");
    }
    return code;
  }

  int known(ExpressionTree tree) {
    if (code(tree).known() instanceof Integer known) {
      return known;
    }
    throw new FormulaException(tree + " must be known at build time");
  }

  Value value(ExpressionTree tree) {
    return switch (tree.getKind()) {
      case PARENTHESIZED -> value(((ParenthesizedTree) tree).getExpression());
      case INT_LITERAL, DOUBLE_LITERAL, BOOLEAN_LITERAL ->
          Code.literal(((LiteralTree) tree).getValue());
      case IDENTIFIER -> identifier((IdentifierTree) tree);
      case MEMBER_SELECT -> member((MemberSelectTree) tree);
      case ARRAY_ACCESS -> element((ArrayAccessTree) tree);
      case UNARY_MINUS -> negate(code(((UnaryTree) tree).getExpression()));
      case LOGICAL_COMPLEMENT -> not(shared(((UnaryTree) tree).getExpression()));
      case CONDITIONAL_EXPRESSION -> conditional((ConditionalExpressionTree) tree);
      case TYPE_CAST -> widen((TypeCastTree) tree);
      case NEW_ARRAY -> newArray((NewArrayTree) tree);
      case NEW_CLASS -> newRecord((NewClassTree) tree);
      case METHOD_INVOCATION -> call((MethodInvocationTree) tree).orElseThrow();
      default -> {
        if (tree instanceof BinaryTree binary) {
          Operator operator = Operator.of(binary);
          yield apply(operator, code(binary.getLeftOperand()), code(binary.getRightOperand()));
        }
        throw new FormulaException("a formula cannot use the expression " + tree);
      }
    };
  }

  Code apply(Operator operator, Code left, Code right) {
    return dialectOf(left, right).binary(operator, left.as(right.type()), right.as(left.type()));
  }

  private Dialect dialectOf(Code... operands) {
    for (Code operand : operands) {
      if (operand.kind() == Kind.LANES) {
        return scope.dialect;
      }
    }
    return ScalarDialect.PLAIN;
  }

  private Code widen(TypeCastTree tree) {
    Code value = code(tree.getExpression()).as("double");
    if (!scope.sources.type(tree).toString().equals("double") || !value.type().equals("double")) {
      throw new FormulaException("a formula can cast only an int to a double");
    }
    return value;
  }

  private Code negate(Code operand) {
    if (operand.kind() == Kind.INDEX) {
      throw new FormulaException("a lane's number cannot be negated");
    }
    return dialectOf(operand).negate(operand);
  }

  private static Code not(Code operand) {
    if (operand.known() instanceof Boolean known) {
      return Code.literal(!known);
    }
    String text = "!" + operand.operand(Code.PRIMARY);
    return new Code(text, "boolean", Kind.SHARED, operand.life(), Code.UNARY, null);
  }

  private Value identifier(IdentifierTree tree) {
    Element variable = scope.sources.element(tree);
    Value value = scope.find(variable);
    if (value != null) {
      return value;
    }
    if (variable.getModifiers().contains(Modifier.STATIC)) {
      return scope.twin.staticField((VariableElement) variable);
    }
    if (scope.self == null) {
      throw new FormulaException("a formula cannot read " + tree + ". Pass it as a parameter");
    }
    return tree.getName().contentEquals("this") ? scope.self : field(scope.self, variable);
  }

  private Value member(MemberSelectTree tree) {
    Element member = scope.sources.element(tree);
    if (member.getModifiers().contains(Modifier.STATIC)) {
      return scope.twin.staticField((VariableElement) member);
    }
    Value owner = value(tree.getExpression());
    if (owner instanceof Fields fields) {
      return field(fields, member);
    }
    if (owner instanceof Elements array) {
      return Code.literal(array.values().size());
    }
    String text = code(owner).operand(Code.PRIMARY) + "." + member;
    return Code.primary(text, scope.twin.typeName(member.asType()), Kind.SHARED, Life.INSTANT);
  }

  private static Value field(Fields record, Element member) {
    return Optional.ofNullable(record.byName().get(member.getSimpleName().toString()))
        .orElseThrow(() -> new FormulaException(member + " is no field of the record"));
  }

  private Value element(ArrayAccessTree tree) {
    Value owner = value(tree.getExpression());
    if (owner instanceof Elements array) {
      return array.values().get(indexIn(array, tree));
    }
    Code array = code(owner);
    Code index = code(tree.getIndex());
    if (index.kind() == Kind.INDEX) {
      if (!array.type().equals("double[]")) {
        throw new FormulaException("lanes hold doubles, but " + tree + " is none");
      }
      return scope.dialect.load(array, index);
    }
    return scope.twin.isTable(array) && index.known() instanceof Integer known
        ? scope.twin.entry(array, known)
        : ScalarDialect.PLAIN.load(array, index);
  }

  int indexIn(Elements array, ArrayAccessTree tree) {
    int index = known(tree.getIndex());
    if (index < 0 || index >= array.values().size()) {
      throw new FormulaException(tree + " is element " + index + " of " + array.values().size());
    }
    return index;
  }

  private Value conditional(ConditionalExpressionTree tree) {
    Code condition = code(tree.getCondition());
    String type = scope.sources.type(tree).toString();
    if (condition.known() instanceof Boolean known) {
      Value taken = value(known ? tree.getTrueExpression() : tree.getFalseExpression());
      return taken instanceof Code code ? code.as(type) : taken;
    }
    return choose(condition, value(tree.getTrueExpression()), value(tree.getFalseExpression()));
  }

  private Value choose(Code condition, Value ifTrue, Value ifFalse) {
    if (ifTrue instanceof Fields first && ifFalse instanceof Fields second) {
      Code kept = scope.keep("condition", condition);
      Map<String, Value> chosen = new LinkedHashMap<>();
      first
          .byName()
          .forEach(
              (name, value) ->
                  chosen.put(
                      name,
                      scope.keep(
                          name, code(choose(kept, value, code(second.byName().get(name)))))));
      return new Fields(chosen);
    }
    Code first = code(ifTrue).as(code(ifFalse).type());
    Code second = code(ifFalse).as(first.type());
    boolean isShared =
        List.of(condition, first, second).stream().allMatch(code -> code.kind() == Kind.SHARED);
    if (!isShared && !first.type().equals("double")) {
      throw new FormulaException("lanes can choose only between doubles. Write 1.0, not 1");
    }
    return dialectOf(condition, first, second).choose(condition, first, second);
  }

  private Value newArray(NewArrayTree tree) {
    if (!scope.sources.type(tree).toString().equals("double[]") || tree.getDimensions().isEmpty()) {
      throw new FormulaException("a formula can make an array only as new double[length]");
    }
    int length = known(tree.getDimensions().get(0));
    return new Elements(
        new ArrayList<>(Collections.nCopies(length, Code.literal(0.0))), scope.listing.depth());
  }

  private Value newRecord(NewClassTree tree) {
    ExecutableElement constructor = (ExecutableElement) scope.sources.element(tree);
    Element type = Sources.owner(constructor);
    if (type.getKind() != ElementKind.RECORD || !Sources.isInlined(constructor)) {
      throw new FormulaException("a formula can make only records that are marked @Formula");
    }
    // The compiler's own constructor has one statement, the call of super().
    if (scope
        .sources
        .declaration(constructor)
        .filter(own -> own.getBody().getStatements().size() > 1)
        .isPresent()) {
      throw new FormulaException(
          type + " must have no constructor of its own. Use a static method");
    }
    Map<String, Value> fields = new LinkedHashMap<>();
    for (int k = 0; k < tree.getArguments().size(); k++) {
      Element field = constructor.getParameters().get(k);
      fields.put(field.toString(), scope.keep(field, value(tree.getArguments().get(k))));
    }
    return new Fields(fields);
  }

  /** Gives nothing for a helper without a result. */
  Optional<Value> call(MethodInvocationTree tree) {
    ExecutableElement method = (ExecutableElement) scope.sources.element(tree);
    if (scope.sources.calls(tree, "anyLane")) {
      Code condition = code(tree.getArguments().get(0));
      return Optional.of(dialectOf(condition).anyLane(condition));
    }
    if (scope.sources.calls(tree, "rolled")) {
      return Optional.of(scope.twin.hidden(known(tree.getArguments().get(0))));
    }
    Value receiver = null;
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      receiver =
          tree.getMethodSelect() instanceof MemberSelectTree select
              ? value(select.getExpression())
              : scope.self;
    }
    return Sources.isInlined(method)
        ? inline(tree, method, receiver)
        : Optional.of(callAtRunTime(tree, method, receiver));
  }

  private Optional<Value> inline(
      MethodInvocationTree tree, ExecutableElement method, @Nullable Value receiver) {
    Fields self = receiver instanceof Fields fields ? fields : null;
    if (receiver != null && self == null) {
      throw new FormulaException("a record marked @Formula must be made within the formula");
    }
    Optional<MethodTree> declaration = scope.sources.declaration(method);
    if (self != null && declaration.isEmpty()) {
      return Optional.of(field(self, method));
    }
    Scope callee = scope.enter(method, self);
    for (int k = 0; k < tree.getArguments().size(); k++) {
      callee.declare(method.getParameters().get(k), value(tree.getArguments().get(k)));
    }
    return new Statements(callee).inline(method, declaration.orElseThrow());
  }

  private Code callAtRunTime(
      MethodInvocationTree tree, ExecutableElement method, @Nullable Value receiver) {
    List<Code> arguments = new ArrayList<>();
    for (int k = 0; k < tree.getArguments().size(); k++) {
      String type = method.getParameters().get(k).asType().toString();
      arguments.add(code(tree.getArguments().get(k)).as(type));
    }
    String name = method.getSimpleName().toString();
    String type = scope.twin.typeName(method.getReturnType());
    String owner =
        receiver != null ? code(receiver).operand(Code.PRIMARY) : scope.twin.ownerOf(method);
    if (FUNCTIONS.contains(owner + "." + name) && type.equals("double")) {
      return dialectOf(arguments.toArray(Code[]::new)).function(owner, name, arguments);
    }
    if (arguments.stream().anyMatch(argument -> argument.kind() != Kind.SHARED)) {
      throw new FormulaException(
          name + " has no vector form. Use fma, abs, sqrt, min, max, or a private helper");
    }
    if (type.equals("void")
        || (receiver == null && !method.getModifiers().contains(Modifier.STATIC))) {
      throw new FormulaException("call " + name + " from a method that has no loop over lanes");
    }
    String text = arguments.stream().map(Code::text).collect(joining(", ", name + "(", ")"));
    return Code.primary(owner + "." + text, type, Kind.SHARED, Life.INSTANT);
  }
}
