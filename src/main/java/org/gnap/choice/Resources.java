package org.gnap.choice;

import java.util.stream.IntStream;

/**
 * The budget and the constraints as the resources of a multidimensional knapsack, in whole units.
 * The cost is resource 0, and the constraints follow.
 */
public record Resources(Choices choices) {
  public int count() {
    return 1 + choices.details().constraints().size();
  }

  public long ofRow(int row, int resource) {
    return resource == 0 ? choices.cost(row) : constraint(resource).rowUnits(row);
  }

  public long ofAction(int action, int resource) {
    return resource == 0
        ? choices.details().actions().cost(action)
        : constraint(resource).actionUnits(action);
  }

  /** The most that a plan may use of each resource, given its budget in units. */
  public long[] limits(long budget) {
    return IntStream.range(0, count())
        .mapToLong(resource -> resource == 0 ? budget : constraint(resource).limit())
        .toArray();
  }

  /** The same with rounded amounts rounded up, for a heuristic that must stay within the limits. */
  public Resources roundedUp() {
    Details details = choices.details();
    return new Resources(
        choices.with(
            details.withConstraints(
                details.constraints().stream().map(SideConstraint::roundedUp).toList())));
  }

  /** The constraint of a resource other than the cost. */
  public SideConstraint constraint(int resource) {
    return choices.details().constraints().get(resource - 1);
  }
}
