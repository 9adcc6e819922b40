package org.gnap.solve;

import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Assessment;
import org.gnap.search.Search;
import org.gnap.search.Stopped;

/**
 * The frontier method, with a brief turn for the ILP as soon as its gap stops closing. The ILP
 * settles some such instances at once. If it does not, the frontier method is the likelier to.
 *
 * @param hasty the frontier method with little patience
 * @param patient the same with much
 */
record SecondOpinion(
    Algorithm<Instance> hasty, Algorithm<Instance> briefIlp, Algorithm<Instance> patient)
    implements Algorithm<Instance> {
  @Override
  public Assessment assess(Instance instance, Question question) {
    return patient.assess(instance, question);
  }

  @Override
  public void solve(Instance instance, Search search) {
    if (Stopped.finishes(() -> hasty.solve(instance, search)) || search.isSettled()) {
      return;
    }
    if (briefIlp.assess(instance, search.question()).refusal().isEmpty()) {
      Auto.creditIlp(search, Stopped.stall().reason());
      String reason = "the ILP did not settle it either";
      try {
        briefIlp.solve(instance, search);
      } catch (Stopped | InputException gaveUp) {
        search.limits().check();
        reason = String.valueOf(gaveUp.getMessage());
      }
      if (search.isSettled()) {
        return;
      }
      search.journal().note("The frontier method went on because " + reason + ".");
      search.journal().credit(Auto.FRONTIER);
    }
    patient.solve(instance, search);
  }
}
