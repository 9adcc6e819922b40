package org.gnap.ilp;

import java.util.Locale;
import java.util.Optional;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.Types;
import org.gnap.frontier.Presolve;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.GnapToPiecewiseIlp;
import org.gnap.reduction.MckpToBinaryIlp;
import org.gnap.reduction.MckpToIlp;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.StarGnapToIlp;
import org.gnap.search.Search;

/**
 * Which linear model stands for an instance. Solving and exporting share it, so a file holds the
 * very model that is solved.
 *
 * @param presolve whether pricing first rules out rows
 * @param binary whether to use one binary per row in place of type counting
 * @param tolerance how far the model of a tree may overvalue a plan, as a share of the tree's
 *     length
 */
public record Modelling(boolean presolve, boolean binary, double tolerance) {
  /** The tolerance of an export, and of the first round of a solve. */
  public static final double DEFAULT_TOLERANCE = 1e-4;

  private static final double MAX_CLASSES = 0x1p52;

  /**
   * A model and, if there was presolve, the plan that it found.
   *
   * @param openGroups the taxa or classes that still have a choice
   */
  public record Built(Formulation formulation, Optional<Plan> plan, int openGroups) {}

  /** Why the instance has no such model, if it has none. */
  public Optional<String> refusal(Instance instance) {
    double variables = instance.choices().rowCopies();
    if (binary && variables > MckpToBinaryIlp.MAX_VARIABLES) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "one binary per item would make %.3g variables, and the limit is %,d",
              variables,
              MckpToBinaryIlp.MAX_VARIABLES));
    }
    return variables > MAX_CLASSES
        ? Optional.of("the counts sum to more than a solver's variables can hold")
        : Optional.empty();
  }

  /** Builds the model of the search's question. Its instance must have no dominated rows. */
  public Built build(Search search) {
    Choices choices = search.instance().choices();
    Optional<Presolve> presolved = presolve ? Presolve.of(search) : Optional.empty();
    OpenRows open =
        presolved
            .map(found -> new OpenRows(choices, found.rowLimits()))
            .orElseGet(() -> OpenRows.affordable(choices, search.question()));
    Formulation formulation = formulate(search.instance(), search.question(), open);
    presolved.ifPresent(found -> formulation.refine(found.plan()));
    return new Built(formulation, presolved.map(Presolve::plan), open.openGroups());
  }

  /** Type merging is chosen here: it needs groups with equal rows to be interchangeable. */
  private Formulation formulate(Instance instance, Question question, OpenRows open) {
    if (instance instanceof Gnap gnap) {
      return gnap.tree().isStar() && !binary
          ? new StarGnapToIlp(gnap, question, Types.of(gnap.choices()), open)
          : new GnapToPiecewiseIlp(gnap, question, open, tolerance, !binary);
    }
    Mckp mckp = (Mckp) instance;
    return binary
        ? new MckpToBinaryIlp(mckp, question, open)
        : new MckpToIlp(mckp, question, Types.of(mckp.choices()), open);
  }
}
