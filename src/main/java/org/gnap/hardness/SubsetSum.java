package org.gnap.hardness;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Subset Sum for Theorem 2: do {@code size} of the numbers, repeats allowed, make the sum? */
public record SubsetSum(List<BigFraction> numbers, int size, BigFraction sum) {}
