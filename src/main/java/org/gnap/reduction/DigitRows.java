package org.gnap.reduction;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.number.Exact;

/**
 * An inequality on exact fractions of any length, as whole rows: one for each digit, with an
 * integer carry from each to the next, as in written addition.
 */
final class DigitRows {
  private static final int DIGIT_BITS = 20;
  private static final int MAX_DIGITS = 64;

  /** A row's terms stay below 2 to this power. */
  private static final int ROW_BITS = 58;

  private DigitRows() {}

  /**
   * Requires the sum of {@code terms}, whose variables are nonnegative, to be at most {@code
   * limit}. Returns false, and adds nothing, if that takes too many digits.
   */
  static boolean add(Formulation formulation, Map<Variable, BigFraction> terms, BigFraction limit) {
    double reach = 2 + terms.keySet().stream().mapToDouble(Variable::upper).sum();
    int bits = Math.min(DIGIT_BITS, ROW_BITS - 2 - Math.getExponent(reach));
    BigInteger common = BigInteger.ONE;
    for (BigFraction coefficient : terms.values()) {
      BigInteger below = coefficient.getDenominator().abs();
      common = common.multiply(below.divide(below.gcd(common)));
      if (common.bitLength() > bits * MAX_DIGITS) {
        return false;
      }
    }
    BigFraction scale = BigFraction.of(common);
    Map<Variable, BigInteger> rest = new LinkedHashMap<>();
    terms.forEach(
        (variable, coefficient) -> rest.put(variable, Exact.floor(coefficient.multiply(scale))));
    int digits = 1 + rest.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0) / bits;
    BigInteger side = Exact.floor(limit.multiply(scale));
    BigInteger mask = BigInteger.valueOf((1L << bits) - 1);
    LinearModel model = formulation.model;
    Variable carry = null;
    BigInteger maxSide = BigInteger.ONE.shiftLeft(ROW_BITS);
    for (int digit = 0; digit < digits; digit++) {
      boolean isLast = digit == digits - 1;
      Expression row = Expression.whole();
      rest.forEach(
          (variable, whole) ->
              row.plus((isLast ? whole : whole.and(mask)).longValueExact(), variable));
      if (carry != null) {
        row.plus(1, carry);
      }
      if (!isLast) {
        carry = model.addInteger("c" + model.variables().size(), 0, (long) reach, false);
        formulation.describe(carry, "", "", "a carry between two digits of a constraint");
        row.plus(-(1L << bits), carry);
      }
      BigInteger sideDigit = isLast ? side.min(maxSide).max(maxSide.negate()) : side.and(mask);
      model.add("digit", row, LinearModel.Sense.AT_MOST, sideDigit.longValueExact());
      rest.replaceAll((variable, whole) -> whole.shiftRight(bits));
      side = side.shiftRight(bits);
    }
    return true;
  }
}
