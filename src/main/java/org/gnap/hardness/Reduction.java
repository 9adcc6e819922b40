package org.gnap.hardness;

import java.util.function.Function;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;

/**
 * A question about one problem, restated as a question about another with the same answer.
 *
 * @param back turns a plan that answers yes into a solution of the source
 * @param <S> the type of a solution of the source problem
 */
public record Reduction<S>(Instance instance, Question question, Function<Plan, S> back) {
  /** Returns this reduction with {@code further} applied to each solution of the source. */
  public <T> Reduction<T> andBack(Function<S, T> further) {
    return new Reduction<>(instance, question, back.andThen(further));
  }
}
