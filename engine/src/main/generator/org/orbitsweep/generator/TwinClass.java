package org.orbitsweep.generator;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.MethodTree;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;

/** One form of one kernel: a subclass that overrides each method with a loop over lanes. */
final class TwinClass {
  private final Sources sources;
  private final TypeElement kernel;
  private final boolean isVector;
  private final String name;
  private final Set<String> imports = new TreeSet<>();
  private final Set<String> tables = new HashSet<>();
  private final Set<String> fields = new LinkedHashSet<>();

  TwinClass(Sources sources, TypeElement kernel, String subject, boolean isVector) {
    this.sources = sources;
    this.kernel = kernel;
    this.isVector = isVector;
    name = (isVector ? "Vector" : "Scalar") + subject;
  }

  String name() {
    return name;
  }

  String source() {
    StringBuilder members = new StringBuilder();
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(kernel.getEnclosedElements())) {
      String arguments =
          constructor.getParameters().stream().map(Object::toString).collect(joining(", "));
      members.append(
          "  %s(%s) {\n    super(%s);\n  }\n".formatted(name, parameters(constructor), arguments));
    }
    for (ExecutableElement method : ElementFilter.methodsIn(kernel.getEnclosedElements())) {
      MethodTree tree = sources.declaration(method).orElseThrow();
      if (Sources.within(tree).stream().anyMatch(part -> sources.calls(part, "lanes"))) {
        members.append(override(method, tree));
      }
    }
    StringBuilder source = new StringBuilder("package " + Sources.owner(kernel) + ";\n\n");
    if (isVector) {
      imports.addAll(VectorDialect.IMPORTS);
    }
    imports.forEach(type -> source.append("import " + type + ";\n"));
    source.append(
        "\n/** Generated at build time. To change it, edit {@link %s}. */\nfinal class %s extends %1$s {\n"
            .formatted(kernel.getSimpleName(), name));
    fields.forEach(field -> source.append("  private static " + field + ";\n"));
    return source.append(members).append("}\n").toString();
  }

  private String override(ExecutableElement method, MethodTree tree) {
    Set<Modifier> modifiers = method.getModifiers();
    if (!Set.of(Modifier.PUBLIC).containsAll(modifiers)) {
      throw new FormulaException(
              "a method with a loop over lanes is overridden, so it cannot be " + modifiers)
          .at(sources.place(tree));
    }
    Listing listing = new Listing();
    Dialect dialect = isVector ? new VectorDialect(listing) : ScalarDialect.PLAIN;
    new Statements(new Scope(sources, this, listing, dialect)).translate(method, tree);
    return "\n  @Override\n  %s%s %s(%s) {\n%s  }\n"
        .formatted(
            modifiers.isEmpty() ? "" : "public ",
            typeName(method.getReturnType()),
            method.getSimpleName(),
            parameters(method),
            listing.text(2));
  }

  private String parameters(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> typeName(parameter.asType()) + " " + parameter)
        .collect(joining(", "));
  }

  /** A type's simple name, which this class then imports. */
  String typeName(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return typeName(array.getComponentType()) + "[]";
    }
    if (type instanceof DeclaredType declared) {
      String home = Sources.owner(declared.asElement()).toString();
      if (!home.equals("java.lang") && !home.equals(Sources.owner(kernel).toString())) {
        imports.add(declared.asElement().toString());
      }
      return declared.asElement().getSimpleName().toString();
    }
    return type.toString();
  }

  String ownerOf(Element member) {
    return typeName(Sources.owner(member).asType());
  }

  Code staticField(VariableElement field) {
    Object value = field.getConstantValue();
    if (field.getModifiers().contains(Modifier.PRIVATE)) {
      if (value == null) {
        throw new FormulaException("the twins cannot read " + field + ". Remove its 'private'");
      }
      return Code.literal(value);
    }
    String text = ownerOf(field) + "." + field;
    String type = typeName(field.asType());
    boolean isFinal = field.getModifiers().contains(Modifier.FINAL);
    if (isFinal && type.equals("double[]")) {
      tables.add(text);
    }
    Object known = value instanceof Integer ? value : null;
    return new Code(
        text, type, Kind.SHARED, isFinal ? Life.LOOP : Life.INSTANT, Code.PRIMARY, known);
  }

  /** Whether an array is a static final table of doubles, whose entries are taken as constants. */
  boolean isTable(Code array) {
    return tables.contains(array.text());
  }

  /** An entry of a table as a constant of its own, which the JIT need not load for each vector. */
  Code entry(Code table, int index) {
    String constant = table.text().replace('.', '_') + "_" + index;
    fields.add("final double " + constant + " = " + table.text() + "[" + index + "]");
    return Code.primary(constant, "double", Kind.SHARED, Life.LOOP);
  }

  /** A constant in a field that is not final, so that the JIT cannot know its value. */
  Code hidden(int value) {
    String field = ("hidden_" + value).replace("-", "minus_");
    fields.add("int " + field + " = " + value);
    return Code.primary(field, "int", Kind.SHARED, Life.LOOP);
  }
}
