package org.orbitsweep.engine.coverage;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A sum of finite doubles that are not negative, without rounding, and so the same in any order.
 */
public final class ExactSum implements Serializable {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT = (1L << DIGIT_BITS) - 1;

  /** Digit k counts units of 2^(32k − 1074). Each has room for 2³⁰ terms before it must carry. */
  private final long[] digits = new long[67];

  public void add(double term) {
    long bits = Double.doubleToRawLongBits(Math.abs(term));
    int exponent = (int) (bits >>> 52);
    long mantissa = (bits & ((1L << 52) - 1)) | (exponent > 0 ? 1L << 52 : 0);
    int place = Math.max(0, exponent - 1);
    int k = place / DIGIT_BITS;
    long low = (mantissa & DIGIT) << (place % DIGIT_BITS);
    long high = (mantissa >>> DIGIT_BITS) << (place % DIGIT_BITS);
    digits[k] += low & DIGIT;
    digits[k + 1] += (low >>> DIGIT_BITS) + (high & DIGIT);
    digits[k + 2] += high >>> DIGIT_BITS;
  }

  public void add(ExactSum other) {
    Arrays.setAll(digits, k -> digits[k] + other.digits[k]);
  }

  /** The sum, to within a few units in the last place. Equal sums give equal values. */
  public double value() {
    double value = 0;
    long carry = 0;
    for (int k = 0; k < digits.length; k++) {
      carry += digits[k];
      value += Math.scalb((double) (carry & DIGIT), DIGIT_BITS * k - 1074);
      carry >>>= DIGIT_BITS;
    }
    return value;
  }
}
