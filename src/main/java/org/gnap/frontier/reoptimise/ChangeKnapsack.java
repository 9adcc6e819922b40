package org.gnap.frontier.reoptimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    long[] counts = Arrangement.once(classes.size());
    Knapsack knapsack =
        new Knapsack(first, new long[first[counts.length]], new long[first[counts.length]], counts);
    limits.spend(UpwardPass.STEPS_PER_LINE * knapsack.items());
    long capacity = room;
    long minGain = 0;
    for (int k = 0; k < counts.length; k++) {
      List<PlanChange> changes = classes.get(k);
      capacity -= changes.get(0).cost();
      minGain += changes.get(0).gain();
      for (int i = 1; i < changes.size(); i++) {
        knapsack.cost[first[k] + i] = changes.get(i).cost() - changes.get(0).cost();
        knapsack.value[first[k] + i] = changes.get(i).gain() - changes.get(0).gain();
      }
    }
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
          reports.add(chosen(classes, taken));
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

  private static List<PlanChange> chosen(List<List<PlanChange>> classes, long[] taken) {
    List<PlanChange> chosen = new ArrayList<>();
    int item = 0;
    for (List<PlanChange> changes : classes) {
      for (PlanChange change : changes) {
        if (taken[item++] > 0) {
          chosen.add(change);
        }
      }
    }
    return chosen;
  }
}
