package org.gnap.dp;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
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
 * A GNAP whose survivals are all 0 or 1, with whole lengths: each taxon is saved at a price, or
 * lost.
 */
record SureInstance(Gnap gnap, Multiples lengths) {
  /** A table of a subtree, with what is needed to trace an entry back to its taxa. */
  interface Table {
    /** Adds the taxa that an entry saves, or the entries of other tables that it is made of. */
    void trace(int entry, BitSet saved, Deque<Step> pending);
  }

  record Step(Table table, int entry) {}

  /** Assesses an algorithm for such instances, if this is one. */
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

  /** What saving the taxon costs above its cheapest project. */
  long price(int taxon) {
    Choices choices = gnap.choices();
    return choices.cost(choices.end(taxon) - 1) - choices.cost(choices.first(taxon));
  }

  /** Assesses tables whose length is the sum of so much for each vertex below, up to a limit. */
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

  /** The plan of a root entry. */
  Plan plan(Table root, int entry) {
    BitSet saved = new BitSet();
    Deque<Step> pending = new ArrayDeque<>(List.of(new Step(root, entry)));
    while (!pending.isEmpty()) {
      Step step = pending.pop();
      step.table().trace(step.entry(), saved, pending);
    }
    Choices choices = gnap.choices();
    return Plan.of(
        IntStream.range(0, choices.groups())
            .map(taxon -> saved.get(taxon) ? choices.end(taxon) - 1 : choices.first(taxon))
            .toArray());
  }

  /**
   * Ends the search with the best of the root's entries, or with the cheapest plan. The tables
   * leave that plan out, as they hold only plans that save a taxon.
   */
  void settle(
      Search search,
      Table root,
      int entries,
      IntToLongFunction price,
      IntToLongFunction diversity) {
    BestEntry best = new BestEntry(search, lengths.unit());
    long minCost = gnap.choices().minCost();
    best.consider(entries, minCost, 0);
    for (int entry = 0; entry < entries; entry++) {
      if (diversity.applyAsLong(entry) >= 0 && price.applyAsLong(entry) < Multiples.MAX_TOTAL) {
        best.consider(entry, minCost + price.applyAsLong(entry), diversity.applyAsLong(entry));
      }
    }
    best.settle(entry -> entry == entries ? gnap.choices().cheapestPlan() : plan(root, entry));
  }
}
