package org.gnap.hardness;

import com.carrotsearch.hppc.IntArrayList;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.problem.Undominated;
import org.gnap.text.Figures;

/**
 * Reduces MCKP to GNAP on a star (Theorem 5). Each class becomes a taxon on an edge of length 1,
 * and each item a project whose survival is the item's value divided by D, capped at 1.
 */
public final class MckpToStarGnap {
  private static final int MAX_TAXA = 1_000_000;

  private MckpToStarGnap() {}

  public static Reduction<Plan> of(Mckp source, BigFraction budget, BigFraction target) {
    Choices items = Undominated.of(source).choices();
    if (items.groupCopies() > MAX_TAXA) {
      throw new InputException(
          "each class becomes a taxon, and the counts sum to more than "
              + Figures.grouped(MAX_TAXA));
    }
    FreshNames names = new FreshNames(items);
    Tree.Builder star = new Tree.Builder();
    ChoicesBuilder projects = new ChoicesBuilder();
    IntArrayList itemOfProject = new IntArrayList();
    int taxa = 0;
    for (int group = 0; group < items.groups(); group++) {
      for (long copy = 1; copy <= items.count(group); copy++, taxa++) {
        String name =
            items.count(group) == 1
                ? items.groupName(group)
                : names.reserve(items.groupName(group) + "#" + copy);
        star.tip(name, BigFraction.ONE);
        for (int row = items.first(group); row < items.end(group); row++) {
          BigFraction survival = Gadgets.survivalFor(items.benefits().exact(row), target);
          projects.add(name, items.rowName(row), items.costs().exact(row), survival, 1);
          itemOfProject.add(row);
        }
      }
    }
    Gnap gnap = Gnap.aligned(star.root(taxa), projects.build());
    return new Reduction<>(
        gnap,
        Question.of(budget, BigFraction.of(target.signum())),
        plan -> {
          long[] taken = new long[items.rows()];
          for (int taxon = 0; taxon < plan.size(); taxon++) {
            taken[itemOfProject.get(plan.row(taxon))]++;
          }
          return source.undominated().back().apply(Plan.ofCounts(taken));
        });
  }
}
