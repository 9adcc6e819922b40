package org.gnap.hardness;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.text.Names;

/**
 * Reduces Penalty-Sum to unit-cost NAP (Theorem 7). Each tuple becomes a taxon with survival 1 - b
 * and an edge of length a / (1 - b), below one shared edge as long as the penalty. Lengths are
 * scaled by their common denominator, where the paper has a power of two.
 */
public final class PenaltySumToUnitCost {
  private PenaltySumToUnitCost() {}

  public static Reduction<List<PenaltySum.Tuple>> of(PenaltySum source) {
    List<PenaltySum.Tuple> tuples = source.tuples();
    if (source.size() > tuples.size()) {
      String available = Names.count(tuples.size(), "tuple", "tuples");
      throw new InputException("a set of " + source.size() + " cannot be chosen from " + available);
    }
    Rationals.Builder unscaled = new Rationals.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();
    for (PenaltySum.Tuple tuple : tuples) {
      BigFraction survival = BigFraction.ONE.subtract(tuple.b());
      unscaled.add(tuple.a().divide(survival));
      Gadgets.addTaxon(projects, tuple.name(), BigFraction.ONE, survival);
    }
    Rationals lengths = unscaled.add(source.penalty()).build();
    // Many unrelated denominators would make whole lengths absurdly long. Fractions serve as well.
    BigInteger scale =
        lengths.commonDenominator().bitLength() < Long.SIZE
            ? lengths.commonDenominator()
            : BigInteger.ONE;
    Tree.Builder tree = new Tree.Builder();
    for (int i = 0; i < tuples.size(); i++) {
      tree.tip(tuples.get(i).name(), lengths.exact(i).multiply(scale));
    }
    Gnap gnap =
        Gnap.aligned(
            tree.clade(tuples.size(), source.penalty().multiply(scale)).root(1), projects.build());
    return new Reduction<>(
        gnap,
        Question.of(
            BigFraction.of(source.size()), source.target().add(source.penalty()).multiply(scale)),
        plan ->
            // A plan may fund too few taxa. No tuple lowers the sum, so any others fill the set.
            IntStream.range(0, tuples.size())
                .boxed()
                .sorted(Comparator.comparing(i -> plan.row(i) == gnap.choices().first(i)))
                .limit(source.size())
                .sorted()
                .map(tuples::get)
                .toList());
  }
}
