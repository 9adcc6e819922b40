package org.gnap.cli;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;

/** An instance as it was read, with its budget and target if it has any. */
record Input(
    Instance instance, int trees, Optional<BigFraction> budget, Optional<BigFraction> target) {
  Optional<Question> question() {
    return budget.isEmpty() && target.isEmpty()
        ? Optional.empty()
        : Optional.of(Question.of(budget.orElse(null), target.orElse(null)));
  }

  Question requireQuestion() {
    return question().orElseThrow(() -> new InputException("give --budget, --target or both"));
  }
}
