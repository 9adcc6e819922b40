package org.gnap.ilp;

import java.util.BitSet;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.SideLp;
import org.gnap.reduction.binary.MckpToSideIlp;
import org.gnap.reduction.tree.CladeTree;
import org.gnap.reduction.tree.GnapToCladeIlp;
import org.gnap.reduction.tree.Precision;
import org.gnap.reduction.tree.TreeLp;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/** Some of an instance's plans, with their LP relaxation and their integer program. */
interface Region {
  /** All plans of a simplified instance. */
  static Region whole(Search search, Modelling modelling) {
    Instance instance = search.instance();
    OpenRows open = OpenRows.affordable(instance.choices(), search.question());
    return instance instanceof Gnap gnap
        ? new OfClades(
            search, modelling, CladeTree.ofTaxa(gnap, search.question(), open, search.limits()))
        : new OfItems(search, open, new BitSet());
  }

  /** Always the same. */
  SideLp lp();

  /** A part of this, by the variables of its {@link #lp}. */
  Region within(SideLp.Narrowing narrowing);

  Formulation formulate();

  OpenRows openRows();

  /** On a tree or a star. */
  final class OfClades implements Region {
    private final Search search;
    private final Modelling modelling;
    private final Precision precision;
    private final CladeTree clades;
    private @Nullable TreeLp lp;

    OfClades(Search search, Modelling modelling, CladeTree unmerged) {
      this.search = search;
      this.modelling = modelling;
      precision = modelling.precisionWithin(search.gap());
      clades = modelling.clades(unmerged, precision);
    }

    @Override
    public TreeLp lp() {
      if (lp == null) {
        lp = new TreeLp(clades, search.question(), precision.negligible());
      }
      return lp;
    }

    @Override
    public Region within(SideLp.Narrowing narrowing) {
      return new OfClades(search, modelling, lp().within(narrowing));
    }

    @Override
    public Formulation formulate() {
      return modelling.style() == Modelling.Style.CLADES
              && !((Gnap) search.instance()).tree().isStar()
          ? new GnapToCladeIlp(clades, search.question(), precision)
          : modelling.formulate(search.instance(), search.question(), openRows(), search.limits());
    }

    @Override
    public OpenRows openRows() {
      return clades.openRows();
    }
  }

  /** On an MCKP. */
  final class OfItems implements Region {
    private final Search search;
    private final OpenRows open;
    private final BitSet paid;
    private @Nullable MckpToSideIlp lp;

    OfItems(Search search, OpenRows open, BitSet paid) {
      this.search = search;
      this.open = open;
      this.paid = paid;
    }

    @Override
    public MckpToSideIlp lp() {
      if (lp == null) {
        lp =
            MckpToSideIlp.relaxed(
                (Mckp) search.instance(), search.question(), open, search.limits());
      }
      return lp;
    }

    @Override
    public Region within(SideLp.Narrowing narrowing) {
      return new OfItems(search, lp().within(narrowing), narrowing.paid());
    }

    @Override
    public Formulation formulate() {
      return new MckpToSideIlp(
          (Mckp) search.instance(), search.question(), open, paid, search.limits());
    }

    @Override
    public OpenRows openRows() {
      return open;
    }
  }
}
