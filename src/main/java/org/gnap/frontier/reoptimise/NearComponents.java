package org.gnap.frontier.reoptimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gnap.frontier.reoptimise.Component.PlanChange;
import org.gnap.knapsack.ExpandingCore.Aim;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;

/**
 * The frontiers of the components that can change within some slack, and if it is small enough,
 * their {@link ChangeTable}. Immutable.
 */
final class NearComponents {
  /** The effort for the frontiers, and for the table, in first rounds. Both serve all rows. */
  private static final int SHARED_ROUNDS = 16;

  private static final int BYTES_PER_STEP = 16;

  private final List<Component> components;
  private final List<List<PlanChange>> frontiers = new ArrayList<>();
  final Optional<ChangeTable> table;

  NearComponents(
      PlannedForest planned,
      List<Component> components,
      double slack,
      boolean triesTable,
      long effort,
      Limits limits) {
    this.components = components;
    long shared = Math.min(SHARED_ROUNDS * effort, Limits.memory() / BYTES_PER_STEP);
    long end = limits.work() + shared;
    for (Component component : components) {
      frontiers.add(component.priced(row -> true, limits).frontier(slack, effort));
      if (limits.work() > end) {
        throw Stopped.stall();
      }
    }
    Supplier<ChangeTable> make =
        () ->
            new ChangeTable(
                frontiers, planned.price / planned.unit, slack / planned.unit, shared, limits);
    table = triesTable ? Stopped.unlessStalled(make) : Optional.empty();
  }

  /**
   * The best changes within the room, with one component's own frontier in place of its usual one.
   * There are none unless they gain more than the aim's cutoff.
   *
   * @param isBestPriced whether the plan is the best at the price in that component. Only then does
   *     the table hold every way to leave it alone
   */
  Optional<ChangeKnapsack.BestChanges> best(
      Component component,
      boolean isBestPriced,
      List<PlanChange> own,
      long room,
      Aim aim,
      Limits limits) {
    if (table.isPresent() && isBestPriced) {
      Optional<List<PlanChange>> changes = table.get().best(own, room, aim.cutoff());
      if (changes.isEmpty()
          || changes.get().stream().skip(1).noneMatch(change -> change.component() == component)) {
        return changes.map(all -> new ChangeKnapsack.BestChanges(all, ChangeKnapsack.gain(all)));
      }
    }
    List<List<PlanChange>> classes = new ArrayList<>(List.of(own));
    IntStream.range(0, components.size())
        .filter(place -> components.get(place) != component)
        .forEach(place -> classes.add(frontiers.get(place)));
    return ChangeKnapsack.solve(classes, room, aim, limits);
  }
}
