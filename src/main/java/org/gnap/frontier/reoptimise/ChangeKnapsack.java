package org.gnap.frontier.reoptimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gnap.choice.Arrangement;
import org.gnap.frontier.forest.UpwardPass;
import org.gnap.frontier.reoptimise.Component.PlanChange;
import org.gnap.knapsack.ExpandingCore;
import org.gnap.knapsack.ExpandingCore.Aim;
import org.gnap.knapsack.Knapsack;
import org.gnap.search.Limits;

/** Chooses one change for each component, for the most gain within the room that a plan leaves. */
final class ChangeKnapsack {

  /** Changes to different components, and a bound on the gain of any others. */
  record BestChanges(List<PlanChange> changes, long bound) {}

  private ChangeKnapsack() {}

  /** Returns the best choice, if it beats the cutoff. Cost and gain must rise along each class. */
  static Optional<BestChanges> solve(
      List<List<PlanChange>> classes, long room, Aim aim, Limits limits) {
    int[] first = new int[classes.size() + 1];
    for (int k = 0; k < classes.size(); k++) {
      first[k + 1] = first[k] + classes.get(k).size();
    }
    List<PlanChange> items = classes.stream().flatMap(List::stream).toList();
    Knapsack knapsack =
        Knapsack.aboveCheapest(
            first,
            item -> items.get(item).cost(),
            item -> items.get(item).gain(),
            Arrangement.once(classes.size()));
    limits.spend(UpwardPass.STEPS_PER_LINE * knapsack.items());
    long capacity = room - classes.stream().mapToLong(changes -> changes.get(0).cost()).sum();
    long minGain = classes.stream().mapToLong(changes -> changes.get(0).gain()).sum();
    if (capacity < 0) {
      return Optional.empty();
    }
    List<List<PlanChange>> reports = new ArrayList<>();
    long[] bound = {0};
    ExpandingCore.maximise(
        knapsack,
        capacity,
        aim.withRange(aim.cutoff() - minGain, Long.MAX_VALUE),
        limits,
        (taken, proven) -> {
          reports.add(chosen(items, taken));
          bound[0] = proven;
        });
    List<PlanChange> best =
        Collections.max(reports, Comparator.comparingLong(ChangeKnapsack::gain));
    return gain(best) > aim.cutoff()
        ? Optional.of(new BestChanges(best, minGain + bound[0]))
        : Optional.empty();
  }

  static long gain(List<PlanChange> changes) {
    return changes.stream().mapToLong(PlanChange::gain).sum();
  }

  private static List<PlanChange> chosen(List<PlanChange> items, long[] taken) {
    return IntStream.range(0, taken.length).filter(i -> taken[i] > 0).mapToObj(items::get).toList();
  }
}
