package org.gnap.problem;

/** No plan meets a question that was given where a {@link Result} cannot say so. */
public final class InfeasibleException extends InputException {
  private static final long serialVersionUID = 1;

  private final transient Result result;

  @Internal
  public InfeasibleException(Result result) {
    super(
        (result.status() == Result.Status.INFEASIBLE ? "infeasible. " : "no answer. ")
            + String.join(" ", result.runNotes()));
    this.result = result;
  }

  /** The result that says what would work. */
  public Result result() {
    return result;
  }
}
