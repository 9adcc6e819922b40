package org.gnap.testing;

import org.gnap.ilp.Modelling;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Limits;

/** Models as the ILP method builds them without presolve. */
public final class Models {
  private Models() {}

  public static Modelling modelling(boolean presolve, Modelling.Style style) {
    return new Modelling(presolve, style, Modelling.DEFAULT_TOLERANCE);
  }

  public static Formulation whole(Instance instance, Question question, Modelling.Style style) {
    Instance pruned = Undominated.of(instance);
    return modelling(false, style)
        .formulate(
            pruned, question, OpenRows.affordable(pruned.choices(), question), Limits.none());
  }
}
