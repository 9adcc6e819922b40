package org.gnap.analysis;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/**
 * How a plan differs from another.
 *
 * @param changes the taxa or classes that take another project or item, in the instance's order
 * @param added the actions that only this plan pays for
 * @param dropped the actions that only the other plan pays for
 */
public record Difference(
    List<Change> changes, List<Result.Action> added, List<Result.Action> dropped) {
  /**
   * A taxon's project, or some copies' item, in the other plan and in this one. {@code from} and
   * {@code to} have the same count.
   */
  public record Change(Result.Choice from, Result.Choice to) {
    /** As in "kiwi: none -> fence". */
    @Override
    public String toString() {
      return to.group()
          + (to.count() > 1 ? " x " + Figures.grouped(to.count()) : "")
          + ": "
          + from.name()
          + " -> "
          + to.name();
    }
  }

  /** Compares plans of instances that have the same rows, but perhaps other actions locked in. */
  static Difference between(Instance before, Plan from, Instance after, Plan to) {
    Choices choices = after.choices();
    List<Change> changes = new ArrayList<>();
    if (choices.isCounted()) {
      long[] countChange = to.countOfRow(choices.rows());
      IntStream.range(0, from.size())
          .forEach(entry -> countChange[from.row(entry)] -= from.count(entry));
      IntStream.range(0, choices.groups())
          .forEach(group -> pair(choices, group, countChange, changes));
    } else {
      IntStream.range(0, to.size())
          .filter(group -> from.row(group) != to.row(group))
          .forEach(group -> changes.add(change(choices, group, from.row(group), to.row(group), 1)));
    }
    BitSet paidBefore = before.choices().details().paid(from);
    BitSet paidAfter = choices.details().paid(to);
    return new Difference(
        List.copyOf(changes),
        only(after, paidAfter, paidBefore),
        only(after, paidBefore, paidAfter));
  }

  /** How a result's plan differs from doing nothing. */
  static Difference fromNothing(Result result) {
    Choices all = result.instance().unlocked().choices();
    return new Difference(
        FundedRow.of(result.instance(), result.chosenRows()).stream()
            .map(
                each ->
                    new Change(
                        Result.Choice.of(all, each.group(), all.first(each.group()), each.count()),
                        result.plan().get(each.entry())))
            .toList(),
        result.actions(),
        List.of());
  }

  /** Pairs the rows that lose copies with those that gain some, both by rising value. */
  private static void pair(Choices choices, int group, long[] countChange, List<Change> changes) {
    int[] rows =
        IndirectSort.mergesort(
            choices.first(group), choices.size(group), choices.benefits()::compare);
    int next = 0;
    for (int from : rows) {
      while (countChange[from] < 0) {
        while (countChange[rows[next]] <= 0) {
          next++;
        }
        long moved = Math.min(-countChange[from], countChange[rows[next]]);
        changes.add(change(choices, group, from, rows[next], moved));
        countChange[from] += moved;
        countChange[rows[next]] -= moved;
      }
    }
  }

  private static Change change(Choices choices, int group, int from, int to, long count) {
    return new Change(
        Result.Choice.of(choices, group, from, count), Result.Choice.of(choices, group, to, count));
  }

  private static List<Result.Action> only(Instance instance, BitSet these, BitSet others) {
    return these.stream()
        .filter(action -> !others.get(action))
        .mapToObj(instance.actions()::get)
        .toList();
  }

  /** The actions, as "+ fence" or "- traps", and then the changes. */
  @Override
  public String toString() {
    return text(Integer.MAX_VALUE);
  }

  /** As {@link #toString}, with at most {@code maxNames} actions and as many changes. */
  @Internal
  public String text(int maxNames) {
    List<String> actions =
        Stream.concat(
                added.stream().map(action -> "+ " + action.name()),
                dropped.stream().map(action -> "- " + action.name()))
            .toList();
    return Stream.of(Names.first(actions, maxNames, ", "), Names.first(changes, maxNames, "; "))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
