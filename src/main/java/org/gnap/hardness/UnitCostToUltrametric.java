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
 * Theorem 8: unit-cost NAP on one clade below the root becomes unit-cost NAP on an ultrametric tree
 * of height 3. Each taxon on a short edge gets a twin that is so likely to survive that it is
 * always funded.
 *
 * <p>W is the least power of two that is large enough. The target is the one that the proof
 * derives, not the one printed.
 */
public final class UnitCostToUltrametric {
  private final Tree tree;
  private final Choices choices;
  private final BigFraction longest;
  private final BigFraction w;

  /** Each source taxon's number in the new tree. Its twin, if it has one, comes next. */
  private final int[] places;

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
    BigInteger exceeded =
        Exact.floor(leastRisk.reciprocal()).max(Exact.floor(longest.divide(lengths.get(0))));
    w = BigFraction.of(BigInteger.ONE.shiftLeft(exceeded.bitLength()));
    places = new int[tree.taxa()];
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
    Tree.Builder built = new Tree.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();
    for (int taxon = 0; taxon < tree.taxa(); taxon++) {
      places[taxon] = taxon + twinned.cardinality();
      addTaxon(projects, tree.name(taxon), choices.benefits().exact(choices.end(taxon) - 1));
      BigFraction tipLength = w.multiply(length(taxon)).subtract(longest);
      built.tip(tree.name(taxon), tipLength);
      if (!length(taxon).equals(longest)) {
        String twin = names.from(tree.name(taxon));
        addTaxon(projects, twin, twinSurvival);
        built.tip(twin, tipLength).clade(2, w.multiply(longest.subtract(length(taxon))));
        twinned.set(taxon);
      }
    }
    int twins = twinned.cardinality();
    if (twins * Math.log10(w.doubleValue()) > 90) {
      throw new InputException(
          "the root's edge would be "
              + Exact.text(w)
              + "^"
              + twins
              + " times as long, and lengths end at 1e100");
    }
    BigFraction stem = tree.lengths().exact(tree.root() - 1);
    built.clade(tree.taxa(), stem.multiply(w.pow(twins)).multiply(w.subtract(1)));
    long step =
        IntStream.range(0, tree.taxa())
            .mapToLong(taxon -> choices.cost(choices.end(taxon) - 1))
            .max()
            .orElseThrow();
    long funded = step == 0 ? 0 : Question.of(budget, null).budgetIn(choices) / step;
    BigFraction newTarget =
        w.subtract(1)
            .multiply(
                target
                    .add(w.pow(twins).subtract(1).multiply(stem))
                    .add(twinSurvival.multiply(longest).multiply(twins)));
    Gnap gnap = Gnap.aligned(built.root(1), projects.build());
    return new Reduction<>(
        gnap,
        Question.of(BigFraction.of(funded + twins), newTarget),
        plan -> back(gnap.choices(), plan, funded));
  }

  private static void addTaxon(ChoicesBuilder projects, String name, BigFraction survival) {
    projects
        .add(name, "none", BigFraction.ZERO, BigFraction.ZERO, 1)
        .add(name, "save", BigFraction.ONE, survival, 1);
  }

  /**
   * The proof's exchanges: an unfunded twin takes its sister's money, or else any other taxon's.
   */
  private Plan back(Choices reduced, Plan plan, long affordable) {
    IntPredicate isFunded = place -> plan.row(place) > reduced.first(place);
    int[] rows = new int[tree.taxa()];
    long funded = 0;
    for (int taxon = 0; taxon < rows.length; taxon++) {
      boolean keeps =
          isFunded.test(places[taxon])
              && (!twinned.get(taxon) || isFunded.test(places[taxon] + 1))
              && funded < affordable;
      rows[taxon] = keeps ? choices.end(taxon) - 1 : choices.first(taxon);
      funded += keeps ? 1 : 0;
    }
    return Plan.of(rows);
  }
}
