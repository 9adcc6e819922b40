package org.gnap.frontier.reoptimise;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.frontier.forest.Forest;
import org.gnap.frontier.forest.ForestBuilder;
import org.gnap.frontier.forest.Forests;
import org.gnap.knapsack.Knapsack;
import org.gnap.problem.Instance;

/**
 * The forest of an instance around one plan, with the budget priced in. It is cut wherever that
 * plan makes survival certain, so its components are small even if every taxon is doomed without a
 * project. It may overvalue a plan that is far from this one.
 */
final class PlannedForest {
  /** Cuts assume no higher survival of a taxon, so that they outlast the loss of a few projects. */
  private static final double MAX_ASSUMED_SURVIVAL = 15.0 / 16;

  /** About the bits of the components' total value, counted in multiples of {@link #unit}. */
  private static final int BITS = 58;

  final Plan plan;
  final double price;

  /** The budget above the cheapest plan's cost. */
  final long spare;

  final Forest forest;
  final double unit;

  /** The plan's value in this forest. */
  final double value;

  private final Choices choices;
  private final double scale;

  /** The instance may have dominated rows. */
  PlannedForest(Instance instance, Plan plan, long budget, double price) {
    this.plan = plan;
    this.price = price;
    choices = instance.choices();
    spare = budget - choices.minCost();
    scale = Forests.scale(instance);
    forest =
        Forests.of(
            instance,
            (builder, group) -> {
              addOptions(builder, group, row -> true);
              builder.pushLeaf(group, Math.min(MAX_ASSUMED_SURVIVAL, survival(plan.row(group))));
            });
    value = forest.value(IntStream.range(0, plan.size()).map(plan::row).toArray());
    double totalLength = IntStream.range(0, forest.nodes).mapToDouble(v -> forest.length[v]).sum();
    unit = Math.scalb(1.0, Math.getExponent(Math.max(totalLength, 0x1p-900)) - BITS);
  }

  /** Adds the group's allowed rows that fit the budget and that no other such row dominates. */
  void addOptions(ForestBuilder builder, int group, IntPredicate isAllowed) {
    double best = -1;
    for (int row = choices.first(group);
        row < choices.end(group) && cost(group, row) <= spare;
        row++) {
      if (survival(row) > best && isAllowed.test(row)) {
        best = survival(row);
        builder.addOption(row, cost(group, row), best);
      }
    }
  }

  /** Whether {@link #addOptions} would add any. */
  boolean hasOption(int group, IntPredicate isAllowed) {
    return choices.rowsOf(group).anyMatch(row -> isAllowed.test(row) && cost(group, row) <= spare);
  }

  long units(double difference) {
    return Knapsack.units(difference, unit);
  }

  /** The row's cost above the cheapest of its group. */
  long cost(int group, int row) {
    return choices.cost(row) - choices.cost(choices.first(group));
  }

  private double survival(int row) {
    return choices.benefits().get(row) / scale;
  }
}
