package org.gnap.hardness;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Subset Sum as Theorem 2 needs it: do so many of the numbers, repeats allowed, make the sum? */
public record SubsetSum(List<BigFraction> numbers, int size, BigFraction sum) {}
