package org.gnap.cli;

import java.io.IOException;
import java.util.Optional;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.solve.Method;

/** A question that no plan meets. */
final class Infeasible {
  private Infeasible() {}

  /** The result that says what would work, if no plan meets the question. */
  static Optional<Result> check(Instance instance, Question question) {
    Search search = new Search(instance, question, Limits.none(), 0);
    search.journal().credit(Method.ILP.label());
    return Start.offerTo(search) ? Optional.empty() : Optional.of(search.result());
  }

  /** Says what would work, and returns the exit code. */
  static int report(Session session, Result result, boolean json) throws IOException {
    session.tell("gnap: infeasible. " + String.join(" ", result.notes()));
    if (json) {
      Json.print(session.out, out -> ResultJson.summary(out, result, result.method()));
    }
    return Exit.INFEASIBLE;
  }
}
