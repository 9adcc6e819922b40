package org.gnap.ilp;

import java.util.BitSet;
import java.util.function.Function;
import org.gnap.problem.Gnap;
import org.gnap.problem.Mckp;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.binary.MckpToSideIlp;
import org.gnap.reduction.tree.CladeTree;
import org.gnap.reduction.tree.GnapToCladeIlp;
import org.gnap.reduction.tree.TreeLp;
import org.gnap.search.Search;

/**
 * The plans that a {@link ResourceRelaxation} has left open, in the form that their integer program
 * is built from. A new formulation for actions or constraints is chosen in {@link #all}.
 */
interface Subset {
  /** All plans of a simplified instance. */
  static Subset all(Search search, Modelling modelling) {
    OpenRows open = OpenRows.affordable(search.instance().choices(), search.question());
    if (search.instance() instanceof Gnap gnap) {
      return new OfClades(
          search, modelling, CladeTree.ofTaxa(gnap, search.question(), open, search.limits()));
    }
    return new OfItems(search, (Mckp) search.instance(), open, new BitSet());
  }

  Relaxed relax();

  Formulation formulate();

  OpenRows openRows();

  /** The LP relaxation, and the plans that are left {@code within} a narrowing of its variables. */
  record Relaxed(SideLp lp, Function<SideLp.Narrowing, Subset> within) {}

  /** Expected diversity on a tree or a star. */
  record OfClades(Search search, Modelling modelling, CladeTree clades) implements Subset {
    /** Merges the given clades further, as far as the modelling allows. */
    public OfClades {
      clades = modelling.clades(clades, modelling.precisionWithin(search.gap()));
    }

    @Override
    public Relaxed relax() {
      TreeLp lp =
          new TreeLp(
              clades, search.question(), modelling.precisionWithin(search.gap()).negligible());
      return new Relaxed(lp, narrowing -> new OfClades(search, modelling, lp.within(narrowing)));
    }

    @Override
    public Formulation formulate() {
      return modelling.style() == Modelling.Style.CLADES
              && !search.instance().valueFunction().isAdditive()
          ? new GnapToCladeIlp(clades, search.question(), modelling.precisionWithin(search.gap()))
          : modelling.formulate(search, openRows());
    }

    @Override
    public OpenRows openRows() {
      return clades.openRows();
    }
  }

  /** An MCKP, or secured taxa. Every plan is charged for the actions in {@code paid}. */
  record OfItems(Search search, Mckp mckp, OpenRows openRows, BitSet paid) implements Subset {
    @Override
    public Relaxed relax() {
      MckpToSideIlp lp = MckpToSideIlp.relaxed(mckp, search.question(), openRows, search.limits());
      return new Relaxed(
          lp, narrowing -> new OfItems(search, mckp, lp.within(narrowing), narrowing.paid()));
    }

    @Override
    public Formulation formulate() {
      return new MckpToSideIlp(mckp, search.question(), openRows, paid, search.limits());
    }
  }
}
