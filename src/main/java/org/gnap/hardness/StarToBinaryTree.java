package org.gnap.hardness;

import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;

/**
 * Reduces GNAP on a star to GNAP on a binary tree (Corollary 3). The taxa hang from a spine of unit
 * edges, at whose end a new taxon can be saved for one more cost unit. Saving it secures the whole
 * spine, and is always worth the unit.
 *
 * <p>The paper has unit lengths. Here the new taxon's edge is as long as the longest, so any star
 * will do.
 */
public final class StarToBinaryTree {
  private StarToBinaryTree() {}

  public static Reduction<Plan> of(Gnap source, BigFraction budget, BigFraction target) {
    Tree star = source.tree();
    Choices choices = Undominated.of(source).choices();
    long budgetUnits = Question.of(budget, null).budgetIn(choices);
    if (!star.isStar() || budgetUnits < choices.minCost()) {
      throw new InputException("Corollary 3 needs a star whose cheapest plan fits the budget");
    }
    Tree.Builder tree = new Tree.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();

    for (int taxon = 0; taxon < star.taxa(); taxon++) {
      tree.tip(star.name(taxon), star.lengths().exact(star.tipOf(taxon)));
      for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
        BigFraction cost = choices.costs().exact(row);
        projects.add(
            star.name(taxon), choices.rowName(row), cost, choices.benefits().exact(row), 1);
      }
    }
    String added = new FreshNames(choices).reserve("x*");
    BigFraction longest = star.lengths().exact(star.lengths().largest());
    BigFraction unit = choices.costs().unit();
    tree.tip(added, longest);
    Gadgets.addTaxon(projects, added, unit, BigFraction.ONE);
    for (int spine = 1; spine < star.taxa(); spine++) {
      tree.clade(2, BigFraction.ONE);
    }
    Question question =
        Question.of(unit.multiply(budgetUnits + 1), target.add(longest).add(star.taxa() - 1));
    return new Reduction<>(
        Gnap.aligned(tree.root(2), projects.build()),
        question,
        plan -> {
          int[] rows = IntStream.range(0, star.taxa()).map(plan::row).toArray();
          if (Undominated.of(source).evaluator().cost(Plan.of(rows)) > budgetUnits) {
            // The plan spent the extra unit on a source taxon. It reached the target without the
            // new taxon's edge, which is the longest, so any one taxon can be downgraded.
            int paid =
                IntStream.range(0, rows.length)
                    .filter(taxon -> rows[taxon] > choices.first(taxon))
                    .findFirst()
                    .orElseThrow();
            rows[paid]--;
          }
          return source.undominated().back().apply(Plan.of(rows));
        });
  }
}
