package org.orbitsweep.generator;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What the JDK's compiler knows of the formulas, seen from one of their files. */
record Sources(Trees trees, CompilationUnitTree file) {
  private static final String FORMULA_PACKAGE = "org.orbitsweep.engine.simd.formula.";

  Element element(Tree tree) {
    return requireNonNull(trees.getElement(new TreePath(new TreePath(file), tree)));
  }

  TypeMirror type(Tree tree) {
    return requireNonNull(trees.getTypeMirror(new TreePath(new TreePath(file), tree)));
  }

  /** The view from the file that declares an element. */
  Sources around(Element element) {
    return new Sources(trees, trees.getPath(element).getCompilationUnit());
  }

  /** The declaration of a method, unless the compiler supplies it, as for a record's accessor. */
  Optional<MethodTree> declaration(Element method) {
    return trees.getTree(method) instanceof MethodTree tree ? Optional.of(tree) : Optional.empty();
  }

  /** The class that declares a member, or the package of a class. */
  static Element owner(Element element) {
    return requireNonNull(element.getEnclosingElement());
  }

  /** A field of the class that declares a member. */
  static VariableElement sibling(Element member, String name) {
    return ElementFilter.fieldsIn(owner(member).getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findAny()
        .orElseThrow();
  }

  String place(Tree tree) {
    long position = trees.getSourcePositions().getStartPosition(file, tree);
    return file.getSourceFile().getName() + ":" + file.getLineMap().getLineNumber(position);
  }

  /** Whether a tree calls the method of {@code Loops} that has this name. */
  boolean calls(Tree tree, String name) {
    return tree instanceof MethodInvocationTree call
        && element(call).getSimpleName().contentEquals(name)
        && owner(element(call)).toString().equals(FORMULA_PACKAGE + "Loops");
  }

  /** Whether a method or a constructor is carried out at build time. */
  static boolean isInlined(Element method) {
    return method.getModifiers().contains(Modifier.PRIVATE)
        || annotation(owner(method), "Formula").isPresent();
  }

  /** The value of an annotation of the formulas' package, which is "" if it takes none. */
  static Optional<String> annotation(Element type, String name) {
    return type.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals(FORMULA_PACKAGE + name))
        .findAny()
        .map(
            mirror ->
                mirror.getElementValues().values().stream()
                    .map(value -> value.getValue().toString())
                    .findAny()
                    .orElse(""));
  }

  /** What the identifiers within some trees name, in order of first use. */
  List<Element> named(List<? extends Tree> roots) {
    return roots.stream()
        .flatMap(root -> within(root).stream())
        .filter(IdentifierTree.class::isInstance)
        .map(this::element)
        .distinct()
        .toList();
  }

  /** A tree and all that it contains. */
  static List<Tree> within(Tree root) {
    List<Tree> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          found.add(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return found;
  }
}
