package org.gnap.value;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Plan;
import org.gnap.number.Rationals;
import org.gnap.number.Residues;

/**
 * Tells whether two partial plans, whose values agree as far as doubles can see, are exactly equal
 * in value however the plan is completed.
 *
 * <p>A partial plan's value is a polynomial in the survival of the taxa that it leaves open. This
 * evaluates it at a fixed pseudo-random point, modulo the prime 2^61 - 1. Equal polynomials always
 * agree. Different ones agree with a chance of about the number of taxa in 2^61.
 */
public final class Fingerprints {
  /** The row of a taxon that a partial plan leaves open. */
  public static final int OPEN = -1;

  private final Topology tree;
  private final long[] lengths;
  private final long[] survivals;
  private final long[] openSurvivals;

  public Fingerprints(Diversity diversity) {
    tree = diversity.tree;
    lengths = residues(tree.lengths());
    survivals = residues(diversity.survivals);
    openSurvivals = new SplittableRandom(1).longs(tree.taxa(), 0, Residues.PRIME).toArray();
  }

  private static long[] residues(Rationals numbers) {
    return IntStream.range(0, numbers.size()).mapToLong(numbers::residue).toArray();
  }

  /** Whether a whole plan has exactly this value. */
  boolean isWorth(Plan plan, BigFraction value) {
    long loss = of(IntStream.range(0, plan.size()).map(plan::row).toArray());
    return Residues.plus(loss, Residues.of(value))
        == Arrays.stream(lengths, 0, tree.root()).reduce(0, Residues::plus);
  }

  /** The residue of the diversity that is lost, given each taxon's row. */
  public long of(int[] rows) {
    long[] extinct = new long[tree.vertices()];
    Arrays.fill(extinct, 1);
    long loss = 0;
    for (int v = 0; v < tree.root(); v++) {
      if (tree.isTip(v)) {
        int row = rows[tree.taxonAt(v)];
        extinct[v] =
            Residues.complement(row == OPEN ? openSurvivals[tree.taxonAt(v)] : survivals[row]);
      }
      loss = Residues.plus(loss, Residues.times(lengths[v], extinct[v]));
      extinct[tree.parent(v)] = Residues.times(extinct[tree.parent(v)], extinct[v]);
    }
    return loss;
  }
}
