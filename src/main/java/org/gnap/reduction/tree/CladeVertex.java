package org.gnap.reduction.tree;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Details;
import org.gnap.choice.Load;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;
import org.gnap.value.Diversity;

/**
 * A vertex of a {@link CladeTree}: an inner vertex of the whole tree, or a block. A block is a
 * taxon, a clade or a run of sibling clades, and a plan takes exactly one of its patterns.
 *
 * @param vertex its last vertex in the whole tree, whose parent is its own
 * @param patterns a block's patterns, by rising cost if there are no actions. An inner vertex has
 *     none
 * @param isCovered whether the patterns' values include the edges up to its parent
 */
public record CladeVertex(
    int vertex, int firstTaxon, int lastTaxon, List<CladePattern> patterns, boolean isCovered) {
  public boolean isBlock() {
    return !patterns.isEmpty();
  }

  /** The length of the edge above it that no pattern covers. */
  double length(Tree tree) {
    return isCovered ? 0 : tree.length(vertex);
  }

  CladeVertex with(List<CladePattern> others) {
    return new CladeVertex(vertex, firstTaxon, lastTaxon, others, isCovered);
  }

  double minSurvival() {
    return patterns.stream().mapToDouble(CladePattern::survival).min().orElseThrow();
  }

  double maxSurvival() {
    return patterns.stream().mapToDouble(CladePattern::survival).max().orElseThrow();
  }

  double minValue() {
    return patterns.stream().mapToDouble(CladePattern::value).min().orElseThrow();
  }

  /** Writes a pattern's rows into {@code rows}, which is indexed by taxon. */
  void write(int pattern, int[] rows) {
    int[] own = patterns.get(pattern).taxonRows();
    System.arraycopy(own, 0, rows, firstTaxon, own.length);
  }

  /** Returns what a plan spends on these taxa above their cheapest projects, in units. */
  long costIn(Plan plan, Choices choices) {
    long cost = 0;
    for (int taxon = firstTaxon; taxon <= lastTaxon; taxon++) {
      cost += choices.cost(plan.row(taxon)) - choices.leastCost(taxon);
    }
    return cost;
  }

  double survivalIn(Plan plan, Gnap gnap) {
    return IntStream.rangeClosed(firstTaxon, lastTaxon)
        .mapToDouble(taxon -> gnap.survival(plan.row(taxon)))
        .reduce(0, Diversity::either);
  }

  Load loadIn(Plan plan, Details details) {
    return IntStream.rangeClosed(firstTaxon, lastTaxon)
        .mapToObj(taxon -> Load.of(details, plan.row(taxon)))
        .reduce(Load::and)
        .orElseThrow();
  }

  /** Returns the index of the pattern that a plan takes, or empty if the block lacks it. */
  OptionalInt patternIn(Plan plan, Choices choices) {
    long cost = costIn(plan, choices);
    int[] rows = IntStream.rangeClosed(firstTaxon, lastTaxon).map(plan::row).toArray();
    return IntStream.range(0, patterns.size())
        .filter(
            i -> patterns.get(i).cost() == cost && Arrays.equals(patterns.get(i).taxonRows(), rows))
        .findFirst();
  }
}
