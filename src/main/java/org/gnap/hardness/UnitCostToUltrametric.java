package org.gnap.hardness;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.Plan;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.SpecialCases;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;

/**
 * Reduces unit-cost NAP on one clade below the root to unit-cost NAP on an ultrametric tree of
 * height 3 (Theorem 8). Each taxon on a short edge gets a twin that is so likely to survive that it
 * is always funded.
 *
 * <p>W is the least power of two above both 1 / (1 - the greatest survival) and the ratio of the
 * longest tip edge to the shortest. The target follows the proof, not the printed formula.
 */
public final class UnitCostToUltrametric {
  private final Tree tree;
  private final Choices choices;
  private final BigFraction longest;
  private final BigFraction w;

  /** Each source taxon's number in the new tree. Its twin, if it has one, comes next. */
  private final int[] newNumberOf;

  private final BitSet twinned = new BitSet();

  private UnitCostToUltrametric(Gnap source) {
    tree = source.tree();
    choices = source.choices();
    if (tree.vertices() != tree.taxa() + 2
        || tree.childCount(tree.root()) != 1
        || !SpecialCases.hasUnitCosts(source)
        || choices.minCost() > 0
        || IntStream.range(0, tree.taxa())
            .anyMatch(taxon -> !choices.benefits().isZero(choices.first(taxon)))) {
      throw new InputException(
          "Theorem 8 needs unit costs, survival 0 for free, and a root with one child that holds all the tips");
    }
    List<BigFraction> lengths =
        IntStream.range(0, tree.taxa()).mapToObj(this::length).sorted(Exact::compare).toList();
    longest = lengths.get(lengths.size() - 1);
    BigFraction leastRisk =
        BigFraction.ONE.subtract(choices.benefits().exact(choices.benefits().largest()));
    if (lengths.get(0).signum() == 0 || leastRisk.signum() == 0) {
      throw new InputException(
          "Theorem 8 needs every tip's edge to be longer than 0 and every survival to be below 1");
    }
    BigInteger belowW =
        Exact.floor(leastRisk.reciprocal()).max(Exact.floor(longest.divide(lengths.get(0))));
    w = BigFraction.of(BigInteger.ONE.shiftLeft(belowW.bitLength()));
    newNumberOf = new int[tree.taxa()];
  }

  public static Reduction<Plan> of(Gnap source, BigFraction budget, BigFraction target) {
    return new UnitCostToUltrametric(Undominated.of(source))
        .reduce(budget, target)
        .andBack(source.undominated().back());
  }

  private BigFraction length(int taxon) {
    return tree.lengths().exact(tree.tipOf(taxon));
  }

  private Reduction<Plan> reduce(BigFraction budget, BigFraction target) {
    BigFraction twinSurvival = BigFraction.ONE.subtract(w.reciprocal());
    FreshNames names = new FreshNames(choices);
    Tree.Builder newTree = new Tree.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      newNumberOf[taxon] = taxon + twinned.cardinality();
      BigFraction survival = choices.benefits().exact(choices.end(taxon) - 1);
      Gadgets.addTaxon(projects, tree.name(taxon), BigFraction.ONE, survival);
      BigFraction tipLength = w.multiply(length(taxon)).subtract(longest);
      newTree.tip(tree.name(taxon), tipLength);
      if (!length(taxon).equals(longest)) {
        String twin = names.reserve(tree.name(taxon));
        Gadgets.addTaxon(projects, twin, BigFraction.ONE, twinSurvival);
        newTree.tip(twin, tipLength).clade(2, w.multiply(longest.subtract(length(taxon))));
        twinned.set(taxon);
      }
    }
    int twins = twinned.cardinality();
    if (twins * Math.log10(w.doubleValue()) > 90) {
      String factor = Exact.text(w) + "^" + twins;
      throw new InputException(
          "the root's edge would be " + factor + " times as long, and lengths end at 1e100");
    }
    BigFraction stem = tree.lengths().exact(tree.root() - 1);
    newTree.clade(tree.taxa(), stem.multiply(w.pow(twins)).multiply(w.subtract(1)));
    long projectCost =
        IntStream.range(0, tree.taxa())
            .mapToLong(taxon -> choices.cost(choices.end(taxon) - 1))
            .max()
            .orElseThrow();
    long funded = projectCost == 0 ? 0 : Question.of(budget, null).budgetIn(choices) / projectCost;
    BigFraction newTarget =
        w.subtract(1)
            .multiply(
                target
                    .add(w.pow(twins).subtract(1).multiply(stem))
                    .add(twinSurvival.multiply(longest).multiply(twins)));
    Gnap gnap = Gnap.aligned(newTree.root(1), projects.build());
    return new Reduction<>(
        gnap,
        Question.of(BigFraction.of(funded + twins), newTarget),
        plan -> mapBack(gnap.choices(), plan, funded));
  }

  /**
   * Maps a plan back by the proof's exchanges: an unfunded twin takes the funding of its sister, or
   * else of any other taxon.
   */
  private Plan mapBack(Choices reduced, Plan plan, long affordable) {
    IntPredicate isFunded = number -> plan.row(number) > reduced.first(number);
    int[] rows = new int[tree.taxa()];
    long funded = 0;
    for (int taxon = 0; taxon < rows.length; taxon++) {
      boolean keeps =
          isFunded.test(newNumberOf[taxon])
              && (!twinned.get(taxon) || isFunded.test(newNumberOf[taxon] + 1))
              && funded < affordable;
      rows[taxon] = keeps ? choices.end(taxon) - 1 : choices.first(taxon);
      funded += keeps ? 1 : 0;
    }
    return Plan.of(rows);
  }
}
