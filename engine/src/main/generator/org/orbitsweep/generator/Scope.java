package org.orbitsweep.generator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;

/**
 * The variables of one call of a formula's method. An assignment mostly gives the variable a new
 * name in the generated source. Only a variable that changes in a loop or a branch of that source
 * is assigned there too.
 */
final class Scope {
  final Sources sources;
  final TwinClass twin;
  final Listing listing;
  final Dialect dialect;

  /** The record whose method this is. */
  final Value.@Nullable Fields self;

  private final Map<Element, Value> values = new HashMap<>();
  private final Set<Element> changing = new HashSet<>();

  Scope(Sources sources, TwinClass twin, Listing listing, Dialect dialect) {
    this(sources, twin, listing, dialect, null);
  }

  private Scope(
      Sources sources,
      TwinClass twin,
      Listing listing,
      Dialect dialect,
      Value.@Nullable Fields self) {
    this.sources = sources;
    this.twin = twin;
    this.listing = listing;
    this.dialect = dialect;
    this.self = self;
  }

  Scope enter(Element method, Value.@Nullable Fields receiver) {
    return new Scope(sources.around(method), twin, listing, dialect, receiver);
  }

  @Nullable Value find(Element variable) {
    return values.get(variable);
  }

  /** Makes a variable stand for a value as it is, without a declaration in the generated source. */
  void alias(Element variable, Value value) {
    changing.remove(variable);
    values.put(variable, value);
  }

  /** Declares a parameter or a loop's counter, whose declaration the caller prints. */
  Code introduce(Element variable, Kind kind) {
    Code name = named(listing.newName(variable.toString()), twin.typeName(variable.asType()), kind);
    alias(variable, name);
    return name;
  }

  void declare(Element variable, Value value) {
    alias(variable, keep(variable, value));
  }

  void forget(Element variable) {
    values.remove(variable);
  }

  void assign(Element variable, Value value) {
    if (!changing.contains(variable)) {
      declare(variable, value);
      return;
    }
    overwrite(Expressions.code(values.get(variable)), value);
  }

  /** Assigns to a variable of the generated source. */
  void overwrite(Code target, Value value) {
    Code source = Expressions.code(value).as(target.type());
    if (target.kind() == Kind.SHARED && source.kind() != Kind.SHARED) {
      throw new FormulaException(
          "all lanes share " + target.text() + ". Declare it inside the loop, or use anyLane");
    }
    listing.add(target.text() + " = " + textAs(target.kind(), source));
  }

  /** Prepares a variable for assignments in a loop or a branch of the generated source. */
  void letChange(Element variable) {
    if (values.containsKey(variable) && changing.add(variable)) {
      values.put(variable, changeable(variable, Expressions.code(values.get(variable))));
    }
  }

  /** As {@link #letChange}, for every element of a local array. */
  void letElementsChange(Element variable) {
    if (values.get(variable) instanceof Value.Elements array) {
      array
          .values()
          .replaceAll(now -> now.life() == Life.INSTANT ? now : changeable(variable, now));
    }
  }

  private Code changeable(Element variable, Code now) {
    Kind kind = listing.isInLanes() && now.type().equals("double") ? Kind.LANES : now.kind();
    String name = listing.declare(typeOf(now, kind), variable.toString(), textAs(kind, now));
    return Code.primary(name, now.type(), kind, Life.INSTANT);
  }

  /** The value of a variable, a parameter or a record's field, fixed as it is now. */
  Value keep(Element variable, Value value) {
    return value instanceof Code code
        ? keep(variable.getSimpleName().toString(), code.as(variable.asType().toString()))
        : value;
  }

  Code keep(String hint, Code code) {
    if (code.life() != Life.INSTANT && (code.kind() != Kind.LANES || code.isName())) {
      return code;
    }
    String name = listing.declare(typeOf(code, code.kind()), hint, code.text());
    return named(name, code.type(), code.kind());
  }

  private Code named(String name, String type, Kind kind) {
    boolean outlastsLoop = kind == Kind.SHARED && !listing.isInLanes();
    return Code.primary(name, type, kind, outlastsLoop ? Life.LOOP : Life.SCOPE);
  }

  private String typeOf(Code code, Kind kind) {
    return kind == Kind.LANES ? dialect.laneType(code.type()) : code.type();
  }

  private String textAs(Kind kind, Code code) {
    return kind == Kind.LANES ? dialect.inLanes(code) : code.text();
  }
}
