package org.orbitsweep.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;

/** Plain Java, one lane at a time. Both forms write their shared values this way. */
enum ScalarDialect implements Dialect {
  PLAIN;

  @Override
  public String laneType(String type) {
    return type;
  }

  @Override
  public String stride() {
    return "1";
  }

  @Override
  public boolean splitsLoops() {
    return false;
  }

  @Override
  public String inLanes(Code value) {
    return value.text();
  }

  @Override
  public Code load(Code array, Code index) {
    String type = array.type().substring(0, array.type().length() - "[]".length());
    Kind kind = index.kind() == Kind.INDEX ? Kind.LANES : Kind.SHARED;
    return Code.primary(array.text() + "[" + index.text() + "]", type, kind, Life.INSTANT);
  }

  @Override
  public String store(Code array, Code index, Code value) {
    return load(array, index).text() + " = " + value.text();
  }

  @Override
  public Code binary(Operator operator, Code left, Code right) {
    return operator.apply(left, right);
  }

  @Override
  public Code negate(Code value) {
    Integer known = value.known() instanceof Integer whole ? -whole : null;
    String text = "-" + value.operand(Code.PRIMARY);
    return new Code(text, value.type(), value.kind(), value.life(), Code.UNARY, known);
  }

  @Override
  public Code choose(Code condition, Code ifTrue, Code ifFalse) {
    return new Code(
        condition.operand(1) + " ? " + ifTrue.operand(1) + " : " + ifFalse.text(),
        ifTrue.type(),
        kindOf(List.of(condition, ifTrue, ifFalse)),
        Life.shortest(condition, ifTrue, ifFalse),
        Code.CONDITIONAL,
        null);
  }

  @Override
  public Code function(String owner, String name, List<Code> arguments) {
    String text = arguments.stream().map(Code::text).collect(joining(", ", name + "(", ")"));
    return Code.primary(owner + "." + text, "double", kindOf(arguments), Life.INSTANT);
  }

  @Override
  public Code anyLane(Code condition) {
    return new Code(
        condition.text(), "boolean", Kind.SHARED, Life.INSTANT, condition.precedence(), null);
  }

  private static Kind kindOf(List<Code> operands) {
    return operands.stream().anyMatch(code -> code.kind() == Kind.LANES) ? Kind.LANES : Kind.SHARED;
  }
}
