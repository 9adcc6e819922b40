package org.gnap.hardness;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Penalty-Sum: is there a set of {@code size} tuples for which sum(a) - penalty * product(b)
 * reaches the target? Each a is at least 0, and each b is strictly between 0 and 1.
 */
public record PenaltySum(List<Tuple> tuples, int size, BigFraction penalty, BigFraction target) {
  public record Tuple(String name, BigFraction a, BigFraction b) {}
}
