package org.orbitsweep.generator;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;
import org.orbitsweep.generator.Value.Elements;

/** Translates the statements of one call of a formula's method. */
final class Statements {
  /** More copies of a loop's body than this would pass the JIT's limits, or never end. */
  private static final int MOST_COPIES = 64;

  private final Scope scope;
  private final Sources sources;
  private final Listing listing;
  private final Expressions expressions;
  private boolean isUnrolling;

  Statements(Scope scope) {
    this.scope = scope;
    sources = scope.sources;
    listing = scope.listing;
    expressions = new Expressions(scope);
  }

  /** Prints the body of a kernel's method. */
  void translate(ExecutableElement method, MethodTree tree) {
    method.getParameters().forEach(parameter -> scope.introduce(parameter, Kind.SHARED));
    run(tree.getBody(), method.getReturnType().toString())
        .ifPresent(result -> listing.add("return " + Expressions.code(result).text()));
  }

  /** Carries out a helper, whose parameters are declared, and gives its result. */
  Optional<Value> inline(ExecutableElement method, MethodTree tree) {
    int before = listing.stores();
    Optional<Value> result = run(tree.getBody(), method.getReturnType().toString());
    // The caller may hold a load that is not printed yet, which a store here would overtake.
    if (result.isPresent() && listing.stores() != before) {
      throw new FormulaException("a helper that writes to rows cannot have a result");
    }
    return result;
  }

  private Optional<Value> run(BlockTree body, String resultType) {
    List<? extends StatementTree> statements = body.getStatements();
    if (statements.isEmpty()
        || !(statements.get(statements.size() - 1) instanceof ReturnTree last)) {
      run(body);
      return Optional.empty();
    }
    statements.subList(0, statements.size() - 1).forEach(this::run);
    try {
      Value result = expressions.value(last.getExpression());
      return Optional.of(result instanceof Code code ? code.as(resultType) : result);
    } catch (FormulaException failure) {
      throw failure.at(sources.place(last));
    }
  }

  private void run(StatementTree tree) {
    try {
      switch (tree.getKind()) {
        case BLOCK -> block(((BlockTree) tree).getStatements());
        case VARIABLE -> declare((VariableTree) tree);
        case EXPRESSION_STATEMENT -> perform(((ExpressionStatementTree) tree).getExpression());
        case IF -> branch((IfTree) tree);
        case FOR_LOOP -> count((ForLoopTree) tree);
        case ENHANCED_FOR_LOOP -> forEach((EnhancedForLoopTree) tree);
        case CONTINUE -> skip();
        case RETURN -> throw new FormulaException("only a method's last statement can return");
        default -> throw new FormulaException("a formula cannot use a " + tree.getKind());
      }
    } catch (FormulaException failure) {
      throw failure.at(sources.place(tree));
    }
  }

  private void block(List<? extends StatementTree> statements) {
    statements.forEach(this::run);
    statements.stream()
        .filter(VariableTree.class::isInstance)
        .forEach(variable -> scope.forget(sources.element(variable)));
  }

  private void declare(VariableTree tree) {
    if (tree.getInitializer() == null) {
      throw new FormulaException("give " + tree.getName() + " a value where it is declared");
    }
    scope.declare(sources.element(tree), expressions.value(tree.getInitializer()));
  }

  private void skip() {
    if (isUnrolling) {
      throw new FormulaException("a loop with constant bounds is unrolled, so it cannot continue");
    }
    listing.add("continue");
  }

  private void perform(ExpressionTree tree) {
    if (tree instanceof MethodInvocationTree call) {
      if (sources.calls(call, "splitLoop")) {
        throw new FormulaException("splitLoop must stand directly in a loop over lanes, once");
      }
      if (expressions.call(call).isPresent()) {
        throw new FormulaException("the result of " + call + " is not used");
      }
      return;
    }
    ExpressionTree target = targetOf(tree);
    if (target instanceof IdentifierTree && scope.find(sources.element(target)) != null) {
      scope.assign(sources.element(target), assigned(tree, target));
    } else if (target instanceof ArrayAccessTree element) {
      store(element, Expressions.code(assigned(tree, target)).as("double"));
    } else {
      throw new FormulaException("a formula can assign only to its variables and to rows");
    }
  }

  private static @Nullable ExpressionTree targetOf(Tree tree) {
    if (tree instanceof AssignmentTree assignment) {
      return assignment.getVariable();
    }
    if (tree instanceof CompoundAssignmentTree assignment) {
      return assignment.getVariable();
    }
    boolean counts =
        tree.getKind() == Tree.Kind.POSTFIX_INCREMENT
            || tree.getKind() == Tree.Kind.POSTFIX_DECREMENT;
    return counts ? ((UnaryTree) tree).getExpression() : null;
  }

  private Value assigned(ExpressionTree tree, ExpressionTree target) {
    if (tree instanceof AssignmentTree assignment) {
      return expressions.value(assignment.getExpression());
    }
    Code change =
        tree instanceof CompoundAssignmentTree assignment
            ? expressions.code(assignment.getExpression())
            : Code.literal(1);
    return expressions.apply(Operator.of(tree), expressions.code(target), change);
  }

  private void store(ArrayAccessTree target, Code value) {
    Value owner = expressions.value(target.getExpression());
    if (owner instanceof Elements array) {
      int index = expressions.indexIn(array, target);
      if (array.values().get(index).life() == Life.INSTANT) {
        scope.overwrite(array.values().get(index), value);
        return;
      }
      if (array.depth() != listing.depth()) {
        throw new FormulaException(
            "change this array in the method that has the loop or the branch");
      }
      String hint = target.getExpression().toString().replaceAll("\\W", "") + index;
      array.values().set(index, scope.keep(hint, value));
      return;
    }
    Code index = expressions.code(target.getIndex());
    if (index.kind() != Kind.INDEX) {
      throw new FormulaException("all lanes would write " + target + ". Add the lane's number");
    }
    listing.store(scope.dialect.store(Expressions.code(owner), index, value));
  }

  private void branch(IfTree tree) {
    Code condition = expressions.shared(tree.getCondition());
    StatementTree otherwise = tree.getElseStatement();
    if (condition.known() instanceof Boolean known) {
      Optional.ofNullable(known ? tree.getThenStatement() : otherwise).ifPresent(this::run);
      return;
    }
    letChange(tree);
    listing.open("if (" + condition.text() + ")");
    run(tree.getThenStatement());
    listing.close();
    if (otherwise != null) {
      listing.open("else");
      run(otherwise);
      listing.close();
    }
  }

  private void letChange(Tree tree) {
    assignedIn(tree).forEach(scope::letChange);
    for (Tree part : Sources.within(tree)) {
      if (targetOf(part) instanceof ArrayAccessTree element
          && element.getExpression() instanceof IdentifierTree array) {
        scope.letElementsChange(sources.element(array));
      }
    }
  }

  private List<Element> assignedIn(Tree tree) {
    return Sources.within(tree).stream()
        .map(Statements::targetOf)
        .filter(IdentifierTree.class::isInstance)
        .map(sources::element)
        .toList();
  }

  private void count(ForLoopTree tree) {
    if (tree.getInitializer().size() != 1
        || !(tree.getInitializer().get(0) instanceof VariableTree declaration)
        || tree.getUpdate().size() != 1
        || !assignedIn(tree.getUpdate().get(0)).equals(List.of(sources.element(declaration)))
        || assignedIn(tree.getStatement()).contains(sources.element(declaration))) {
      throw new FormulaException("a loop needs one counter, which only its header changes");
    }
    Element counter = sources.element(declaration);
    ExpressionTree update = tree.getUpdate().get(0).getExpression();
    Code first = expressions.shared(declaration.getInitializer());
    scope.alias(counter, first);
    if (listing.isInLanes()
        && first.known() != null
        && expressions.shared(tree.getCondition()).known() != null) {
      unroll(tree, update);
    } else {
      letChange(tree.getStatement());
      Code name = scope.introduce(counter, Kind.SHARED);
      int before = listing.size();
      String condition = expressions.shared(tree.getCondition()).text();
      String next =
          Expressions.code(assigned(update, Optional.ofNullable(targetOf(update)).orElseThrow()))
              .text();
      if (listing.size() != before) {
        throw new FormulaException("a loop's header cannot call a helper");
      }
      loop(
          "for (%s %s = %s; %s; %2$s = %s)"
              .formatted(name.type(), name.text(), first.text(), condition, next),
          tree.getStatement());
    }
    scope.forget(counter);
  }

  private void unroll(ForLoopTree tree, ExpressionTree update) {
    boolean wasUnrolling = isUnrolling;
    isUnrolling = true;
    for (int copies = 0; ; copies++) {
      if (copies > MOST_COPIES
          || !(expressions.shared(tree.getCondition()).known() instanceof Boolean goesOn)) {
        throw new FormulaException(
            "this loop does not unroll to " + MOST_COPIES + " copies or fewer");
      }
      if (!goesOn) {
        break;
      }
      run(tree.getStatement());
      perform(update);
    }
    isUnrolling = wasUnrolling;
  }

  private void loop(String header, StatementTree body) {
    boolean wasUnrolling = isUnrolling;
    isUnrolling = false;
    listing.open(header);
    run(body);
    listing.close();
    isUnrolling = wasUnrolling;
  }

  private void forEach(EnhancedForLoopTree tree) {
    letChange(tree.getStatement());
    if (sources.calls(tree.getExpression(), "lanes")) {
      overLanes(tree, ((MethodInvocationTree) tree.getExpression()).getArguments());
      return;
    }
    Code array = expressions.shared(tree.getExpression());
    Code item = scope.introduce(sources.element(tree.getVariable()), Kind.SHARED);
    loop(
        "for (" + item.type() + " " + item.text() + " : " + array.text() + ")",
        tree.getStatement());
  }

  private void overLanes(EnhancedForLoopTree tree, List<? extends ExpressionTree> range) {
    if (listing.isInLanes() || !(tree.getStatement() instanceof BlockTree block)) {
      throw new FormulaException("a loop over lanes needs braces, and cannot stand in another");
    }
    Code first =
        range.size() == 1 ? Code.literal(0) : scope.keep("first", expressions.shared(range.get(0)));
    Code end = scope.keep("end", expressions.shared(range.get(range.size() - 1)));
    Code lane = scope.introduce(sources.element(tree.getVariable()), Kind.INDEX);
    String header =
        "for (int %s = %s; %1$s < %s; %1$s += %s)"
            .formatted(lane.text(), first.text(), end.operand(1), scope.dialect.stride());
    List<? extends StatementTree> body = block.getStatements();
    listing.openLanes(header);
    int storesBefore = listing.stores();
    boolean isSplit = false;
    for (int k = 0; k < body.size(); k++) {
      if (!isSplit
          && body.get(k) instanceof ExpressionStatementTree statement
          && sources.calls(statement.getExpression(), "splitLoop")) {
        isSplit = true;
        if (scope.dialect.splitsLoops()) {
          List<? extends StatementTree> firstLoop = body.subList(0, k);
          try {
            List<? extends StatementTree> guards =
                guards(firstLoop, listing.stores() > storesBefore);
            handOver(
                (MethodInvocationTree) statement.getExpression(),
                firstLoop,
                body.subList(k + 1, body.size()),
                lane);
            listing.splitLanes(header);
            guards.forEach(this::run);
          } catch (FormulaException failure) {
            throw failure.at(sources.place(statement));
          }
        }
      } else {
        run(body.get(k));
      }
    }
    listing.closeLanes();
  }

  /** The first loop's test for lanes to skip, which the second loop must repeat. */
  private static List<? extends StatementTree> guards(
      List<? extends StatementTree> firstLoop, boolean hasStores) {
    List<? extends StatementTree> guards =
        firstLoop.stream()
            .filter(tree -> Sources.within(tree).stream().anyMatch(ContinueTree.class::isInstance))
            .toList();
    if (!guards.isEmpty() && (hasStores || !guards.equals(firstLoop.subList(0, 1)))) {
      throw new FormulaException(
          "before splitLoop, only the first statement can continue, and then none can write to rows");
    }
    return guards;
  }

  /** Gives a scratch row to each variable of the first loop that the second loop reads. */
  private void handOver(
      MethodInvocationTree split,
      List<? extends StatementTree> firstLoop,
      List<? extends StatementTree> secondLoop,
      Code lane) {
    List<? extends ExpressionTree> arguments = split.getArguments();
    Code rows = expressions.shared(arguments.get(0));
    List<Element> declared =
        firstLoop.stream().filter(VariableTree.class::isInstance).map(sources::element).toList();
    List<Element> live = sources.named(secondLoop).stream().filter(declared::contains).toList();
    int room = expressions.known(arguments.get(2));
    if (live.size() > room) {
      throw new FormulaException(live + " need a scratch row each, but there are " + room);
    }
    Code index = Operator.PLUS.apply(expressions.shared(arguments.get(1)), lane);
    Code stride = scope.twin.staticField(Sources.sibling(sources.element(split), "ROW"));
    for (int row = 0; row < live.size(); row++) {
      if (!(scope.find(live.get(row)) instanceof Code value) || !value.type().equals("double")) {
        throw new FormulaException("only doubles can cross splitLoop, not " + live.get(row));
      }
      Code at = Operator.PLUS.apply(index, Operator.TIMES.apply(Code.literal(row), stride));
      listing.store(scope.dialect.store(rows, at, value));
      scope.alias(live.get(row), scope.dialect.load(rows, at));
    }
  }
}
