package org.orbitsweep.generator;

import java.util.List;

/** How one form of a kernel writes the operations on values that differ from lane to lane. */
sealed interface Dialect permits ScalarDialect, VectorDialect {
  /** The type of a variable that holds a formula's double or boolean for each lane. */
  String laneType(String type);

  /** What a loop over lanes adds to its counter. */
  String stride();

  /** Whether this form splits a loop where its formula asks. */
  boolean splitsLoops();

  /** The text of a value for each lane, which a shared value is broadcast to. */
  String inLanes(Code value);

  Code load(Code array, Code index);

  String store(Code array, Code index, Code value);

  Code binary(Operator operator, Code left, Code right);

  Code negate(Code value);

  Code choose(Code condition, Code ifTrue, Code ifFalse);

  /** One of {@code fma}, {@code abs}, {@code sqrt}, {@code min} and {@code max}. */
  Code function(String owner, String name, List<Code> arguments);

  Code anyLane(Code condition);
}
