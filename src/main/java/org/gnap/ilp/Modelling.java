package org.gnap.ilp;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.gnap.choice.Types;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.binary.MckpToBinaryIlp;
import org.gnap.reduction.binary.MckpToSideIlp;
import org.gnap.reduction.counting.MckpToIlp;
import org.gnap.reduction.counting.StarGnapToIlp;
import org.gnap.reduction.tree.CladeTree;
import org.gnap.reduction.tree.GnapToCladeIlp;
import org.gnap.reduction.tree.GnapToPiecewiseIlp;
import org.gnap.reduction.tree.Precision;
import org.gnap.search.Limits;
import org.gnap.search.Search;

/**
 * Which linear model stands for an instance. Solving and exporting share it, except that a solve
 * builds on the clades of its {@link TreeRelaxation}.
 *
 * @param presolve whether options are first ruled out by their reduced costs
 * @param tolerance how far the model of a tree may overvalue a plan, as a share of the tree's
 *     length
 * @param maxPatterns K, the most patterns of a clade
 */
public record Modelling(boolean presolve, Style style, double tolerance, int maxPatterns) {
  /**
   * The formulations. {@code CLADES} and {@code TANGENTS} differ only on a tree that is no star.
   * Elsewhere both count types.
   */
  public enum Style {
    CLADES,
    TANGENTS,
    BINARY;

    /** {@code binary} overrides {@code tangents}. */
    public static Style of(boolean tangents, boolean binary) {
      return binary ? BINARY : tangents ? TANGENTS : CLADES;
    }
  }

  /** Fewer patterns leave a wider LP gap, and more barely narrow it. */
  private static final int DEFAULT_PATTERNS = 128;

  /** The tolerance of an export, and of the first round of a solve. */
  public static final double DEFAULT_TOLERANCE = 1e-4;

  private static final double MAX_ROW_COPIES = 0x1p52;

  public Modelling(boolean presolve, Style style, double tolerance) {
    this(presolve, style, tolerance, DEFAULT_PATTERNS);
  }

  /** Why the instance cannot be modelled in this style, or empty if it can. */
  public Optional<String> refusal(Instance instance) {
    double variables = instance.choices().rowCopies();
    if (style == Style.BINARY && instance.isPlain() && variables > MckpToBinaryIlp.MAX_VARIABLES) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "one binary per item would make %.3g variables, and the limit is %,d",
              variables,
              MckpToBinaryIlp.MAX_VARIABLES));
    }
    return variables > MAX_ROW_COPIES
        ? Optional.of("the counts sum to more than a solver's variables can hold")
        : Optional.empty();
  }

  /**
   * The model of the open rows, with a column for each project on a tree. The instance must be
   * simplified, and have no dominated rows. Equal groups are merged into types only if the instance
   * is plain, since they must be interchangeable.
   */
  public Formulation formulate(Instance instance, Question question, OpenRows open, Limits limits) {
    boolean binary = style == Style.BINARY;
    if (!(instance instanceof Gnap gnap)) {
      Mckp mckp = (Mckp) instance;
      if (!mckp.isPlain()) {
        return new MckpToSideIlp(mckp, question, open, new BitSet(), limits);
      }
      return binary
          ? new MckpToBinaryIlp(mckp, question, open, limits)
          : new MckpToIlp(mckp, question, Types.of(mckp.choices()), open, limits);
    }
    Precision precision = Precision.of(tolerance);
    if (gnap.tree().isStar() && !binary && gnap.isPlain()) {
      return new StarGnapToIlp(gnap, question, Types.of(gnap.choices()), open, limits);
    } else if (style != Style.CLADES || gnap.tree().isStar()) {
      return new GnapToPiecewiseIlp(gnap, question, open, precision, !binary, limits);
    }
    CladeTree clades = CladeTree.ofTaxa(gnap, question, open, limits).merged(growth(precision));
    return new GnapToCladeIlp(clades, question, precision).withProjectColumns(open);
  }

  Formulation formulate(Search search, OpenRows open) {
    return formulate(search.instance(), search.question(), open, search.limits());
  }

  /** The precision at which what a model leaves out stays well within the gap. */
  Precision precisionWithin(double gap) {
    return new Precision(
        tolerance, Math.max(1e-13, Math.min(Precision.of(tolerance).negligible(), gap / 10)));
  }

  /** The clades to build on. The full tangent model merges none, so that it can check patterns. */
  CladeTree clades(CladeTree unmerged, Precision precision) {
    return presolve || style == Style.CLADES ? unmerged.merged(growth(precision)) : unmerged;
  }

  CladeTree.Growth growth(Precision precision) {
    return new CladeTree.Growth(maxPatterns, precision.negligible());
  }
}
