package org.gnap.frontier;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;
import org.gnap.search.Stopped;

/**
 * Tells whether two partial plans, whose values agree as far as doubles can see, are exactly equal
 * in value however the plan is completed.
 *
 * <p>A partial plan's value is a polynomial in the survival of the taxa that it leaves open. This
 * evaluates it at a fixed pseudo-random point, modulo the prime 2^61 - 1. Equal polynomials always
 * agree. Different ones agree with a chance of about the number of taxa in 2^61.
 */
final class Fingerprints {
  /** The row of a taxon that a partial plan leaves open. */
  static final int OPEN = -1;

  private static final long PRIME = (1L << 61) - 1;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  private final Tree tree;
  private final long[] lengths;
  private final long[] survivals;
  private final long[] openSurvivals;

  Fingerprints(Gnap gnap) {
    tree = gnap.tree();
    lengths = residues(tree.lengths());
    survivals = residues(gnap.choices().benefits());
    openSurvivals = new SplittableRandom(1).longs(tree.taxa(), 0, PRIME).toArray();
  }

  private static long[] residues(Rationals numbers) {
    Map<BigInteger, BigInteger> inverses = new HashMap<>();
    long[] residues = new long[numbers.size()];
    for (int i = 0; i < residues.length; i++) {
      BigFraction number = numbers.exact(i);
      if (number.getDenominator().mod(BIG_PRIME).signum() == 0) {
        throw new Stopped("a denominator is a multiple of 2^61 - 1, so ties cannot be told apart");
      }
      BigInteger inverse =
          inverses.computeIfAbsent(number.getDenominator(), each -> each.modInverse(BIG_PRIME));
      residues[i] = number.getNumerator().multiply(inverse).mod(BIG_PRIME).longValue();
    }
    return residues;
  }

  long of(int[] rows) {
    long[] extinct = new long[tree.vertices()];
    Arrays.fill(extinct, 1);
    long loss = 0;
    for (int v = 0; v < tree.root(); v++) {
      if (tree.isTip(v)) {
        int row = rows[tree.taxonAt(v)];
        extinct[v] =
            reduce(1 + PRIME - (row == OPEN ? openSurvivals[tree.taxonAt(v)] : survivals[row]));
      }
      loss = reduce(loss + multiply(lengths[v], extinct[v]));
      extinct[tree.parent(v)] = multiply(extinct[tree.parent(v)], extinct[v]);
    }
    return loss;
  }

  private static long multiply(long a, long b) {
    long low = a * b;
    return reduce(((Math.multiplyHigh(a, b) << 3) | (low >>> 61)) + (low & PRIME));
  }

  private static long reduce(long belowTwicePrime) {
    return belowTwicePrime >= PRIME ? belowTwicePrime - PRIME : belowTwicePrime;
  }
}
