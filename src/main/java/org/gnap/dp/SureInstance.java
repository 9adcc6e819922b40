package org.gnap.dp;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.number.Multiples;
import org.gnap.problem.Gnap;
import org.gnap.problem.SpecialCases;
import org.gnap.problem.Tree;
import org.gnap.search.Assessment;
import org.gnap.search.Search;

/**
 * A GNAP whose survivals are all 0 or 1 ("sure"), with its edge lengths as whole multiples of one
 * unit. Each taxon is either saved, at an extra cost, or lost.
 */
record SureInstance(Gnap gnap, Multiples lengths) {

  /** Refuses a GNAP that is not of this kind, and else returns {@code estimate}'s assessment. */
  static Assessment assess(Gnap gnap, Function<SureInstance, Assessment> estimate) {
    if (!SpecialCases.hasSureSurvival(gnap)) {
      return Assessment.refuses("it needs a tree on which every survival is 0 or 1");
    }
    return gnap.tree()
        .lengths()
        .multiples()
        .filter(lengths -> gnap.tree().totalLength() / lengths.unit().doubleValue() < 0x1p61)
        .map(lengths -> estimate.apply(new SureInstance(gnap, lengths)))
        .orElse(
            Assessment.refuses("the lengths have no common unit in which their sum fits 61 bits"));
  }

  static SureInstance of(Gnap gnap) {
    return new SureInstance(gnap, gnap.tree().lengths().multiples().orElseThrow());
  }

  boolean canSave(int taxon) {
    return gnap.choices().benefits().isOne(gnap.choices().end(taxon) - 1);
  }

  /** Returns the cost units that saving the taxon takes beyond its cheapest project. */
  long extraCost(int taxon) {
    Choices choices = gnap.choices();
    return choices.cost(choices.end(taxon) - 1) - choices.cost(choices.first(taxon));
  }

  /**
   * Assesses an algorithm whose table for a subtree is as long as the sum of {@code sizeOfVertex}
   * over that subtree, or {@code limit} if that is less.
   */
  Assessment assessTables(IntToLongFunction sizeOfVertex, long limit, String blame) {
    Tree tree = gnap.tree();
    double[] sizes = new double[tree.vertices()];
    double work = 0;
    double entries = 0;
    for (int v = 0; v < tree.root(); v++) {
      double size = Math.min((double) limit, sizes[v] + (double) sizeOfVertex.applyAsLong(v));
      work += (sizes[tree.parent(v)] + 1) * (size + 1);
      sizes[tree.parent(v)] = Math.min((double) limit, sizes[tree.parent(v)] + size);
      entries += size + sizes[tree.parent(v)] + 16;
    }
    return Assessment.of(
        work, sizes[tree.root()] > 2e9 ? Math.max(1e18, 8 * entries) : 8 * entries, blame);
  }

  /** Fills the tables, none past {@code maxIndex}, and returns the root's. */
  SureTable fill(
      Search search,
      long maxIndex,
      IntFunction<SureTable> ofTaxon,
      PostOrder.EdgeExtension<SureTable> withEdge) {
    long[] states = {0};
    SureTable root =
        PostOrder.fold(
            gnap.tree(),
            ofTaxon,
            withEdge,
            (left, right) -> {
              SureTable joined = left.join(right, maxIndex, search.limits());
              states[0] += joined.scores.length;
              return joined;
            });
    search.journal().size("states", states[0]);
    return root;
  }

  private Plan plan(BitSet saved) {
    Choices choices = gnap.choices();
    return Plan.of(
        IntStream.range(0, choices.groups())
            .map(taxon -> saved.get(taxon) ? choices.end(taxon) - 1 : choices.first(taxon))
            .toArray());
  }

  /**
   * Ends the search with the best of the root's entries, or with the cheapest plan, which the
   * tables leave out because they hold only plans that save a taxon.
   */
  void settle(
      Search search, SureTable root, IntToLongFunction extraCost, IntToLongFunction diversity) {
    int entries = root.scores.length;
    BestEntry best = new BestEntry(search, lengths.unit());
    long minCost = gnap.choices().minCost();
    best.consider(entries, minCost, 0);
    for (int entry = 0; entry < entries; entry++) {
      if (diversity.applyAsLong(entry) >= 0 && extraCost.applyAsLong(entry) < Multiples.MAX_TOTAL) {
        best.consider(entry, minCost + extraCost.applyAsLong(entry), diversity.applyAsLong(entry));
      }
    }
    best.settle(
        entry -> entry == entries ? gnap.choices().cheapestPlan() : plan(root.savedTaxa(entry)));
  }
}
