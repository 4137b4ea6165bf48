package org.orbitsweep.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.orbitsweep.generator.Code.Kind;
import org.orbitsweep.generator.Code.Life;

/** The Vector API. Values that hold throughout a loop are broadcast once, before the loop. */
record VectorDialect(Listing listing) implements Dialect {
  static final List<String> IMPORTS =
      List.of(
          "static jdk.incubator.vector.DoubleVector.broadcast",
          "static jdk.incubator.vector.DoubleVector.fromArray",
          "static jdk.incubator.vector.VectorOperators.*",
          "static org.orbitsweep.engine.simd.platform.Species.S",
          "static org.orbitsweep.engine.simd.platform.Species.WIDTH",
          "jdk.incubator.vector.DoubleVector",
          "jdk.incubator.vector.VectorMask");

  @Override
  public String laneType(String type) {
    return type.equals("boolean") ? "VectorMask<Double>" : "DoubleVector";
  }

  @Override
  public String stride() {
    return "WIDTH";
  }

  @Override
  public boolean splitsLoops() {
    return true;
  }

  @Override
  public String inLanes(Code value) {
    if (value.kind() == Kind.LANES) {
      return value.text();
    }
    if (!value.type().equals("double")) {
      throw new FormulaException(
          "only a double can be copied into the lanes, not the "
              + value.type()
              + " "
              + value.text());
    }
    String broadcast = "broadcast(S, " + value.text() + ")";
    if (value.life() != Life.LOOP) {
      return broadcast;
    }
    String hint = value.text().replaceAll("[A-Z]\\w*\\.", "").replace("-", " minus ");
    return listing.hoist("DoubleVector", ("all " + hint).replaceAll("\\W+", "_"), broadcast);
  }

  @Override
  public Code load(Code array, Code index) {
    return lanes("fromArray(S, " + array.text() + ", " + index.text() + ")", "double");
  }

  @Override
  public String store(Code array, Code index, Code value) {
    return inLanes(value) + ".intoArray(" + array.text() + ", " + index.text() + ")";
  }

  @Override
  public Code binary(Operator operator, Code left, Code right) {
    return lanes(inLanes(left) + "." + operator.call + inLanes(right) + ")", operator.type(left));
  }

  @Override
  public Code negate(Code value) {
    return lanes(value.text() + ".neg()", "double");
  }

  @Override
  public Code choose(Code condition, Code ifTrue, Code ifFalse) {
    if (condition.kind() == Kind.SHARED) {
      String text = condition.operand(1) + " ? " + inLanes(ifTrue) + " : " + inLanes(ifFalse);
      return lanes("(" + text + ")", "double");
    }
    return lanes(
        inLanes(ifFalse) + ".blend(" + inLanes(ifTrue) + ", " + condition.text() + ")", "double");
  }

  @Override
  public Code function(String owner, String name, List<Code> arguments) {
    String first = inLanes(arguments.get(0));
    String rest = arguments.stream().skip(1).map(this::inLanes).collect(joining(", "));
    return lanes(first + "." + name + "(" + rest + ")", "double");
  }

  @Override
  public Code anyLane(Code condition) {
    return Code.primary(condition.text() + ".anyTrue()", "boolean", Kind.SHARED, Life.INSTANT);
  }

  private static Code lanes(String text, String type) {
    return Code.primary(text, type, Kind.LANES, Life.INSTANT);
  }
}
