package org.orbitsweep.engine.statistics;

import java.io.Serializable;

/**
 * A sum of finite doubles that are not negative, without rounding, and so the same in any order.
 */
public final class ExactSum implements Serializable {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT = (1L << DIGIT_BITS) - 1;

  /**
   * Element k counts units of 2^(32 (first + k) − 1074). Each has room for 2³⁰ terms before it must
   * carry. Only the digits that terms have reached are kept.
   */
  private long[] digits = new long[0];

  private int first;

  public void add(double term) {
    if (term == 0) {
      return;
    }
    long bits = Double.doubleToRawLongBits(Math.abs(term));
    int exponent = (int) (bits >>> 52);
    long mantissa = (bits & ((1L << 52) - 1)) | (exponent > 0 ? 1L << 52 : 0);
    int place = Math.max(0, exponent - 1);
    int k = reach(place / DIGIT_BITS, 3);
    long low = (mantissa & DIGIT) << (place % DIGIT_BITS);
    long high = (mantissa >>> DIGIT_BITS) << (place % DIGIT_BITS);
    digits[k] += low & DIGIT;
    digits[k + 1] += (low >>> DIGIT_BITS) + (high & DIGIT);
    digits[k + 2] += high >>> DIGIT_BITS;
  }

  public void add(ExactSum other) {
    if (other.digits.length > 0) {
      int at = reach(other.first, other.digits.length);
      for (int k = 0; k < other.digits.length; k++) {
        digits[at + k] += other.digits[k];
      }
    }
  }

  /** Widens the array to hold some digits, and returns the index of the lowest of them. */
  private int reach(int lowest, int count) {
    if (digits.length == 0) {
      digits = new long[count];
      first = lowest;
    } else if (lowest < first || lowest + count > first + digits.length) {
      int newFirst = Math.min(first, lowest);
      long[] wider = new long[Math.max(first + digits.length, lowest + count) - newFirst];
      System.arraycopy(digits, 0, wider, first - newFirst, digits.length);
      digits = wider;
      first = newFirst;
    }
    return lowest - first;
  }

  /** The sum, to within a few units in the last place. Equal sums give equal values. */
  public double value() {
    double value = 0;
    long carry = 0;
    for (int k = 0; k < digits.length || carry != 0; k++) {
      carry += k < digits.length ? digits[k] : 0;
      value += Math.scalb((double) (carry & DIGIT), DIGIT_BITS * (first + k) - 1074);
      carry >>>= DIGIT_BITS;
    }
    return value;
  }
}
