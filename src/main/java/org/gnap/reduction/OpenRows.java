package org.gnap.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.number.Multiples;
import org.gnap.problem.Question;
import org.gnap.reduction.tree.OpenTree;

/**
 * How often each row may still be taken, and what that fixes in a model. This and {@link OpenTree}
 * are all that a formulation knows of presolve.
 *
 * @param maxCounts the most times that each row may be taken. The array is not copied
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record OpenRows(Choices choices, long[] maxCounts) {

  public static OpenRows all(Choices choices) {
    return new OpenRows(
        choices,
        IntStream.range(0, choices.rows())
            .mapToLong(row -> choices.count(choices.groupOf(row)))
            .toArray());
  }

  /** All rows but those that are too dear for the budget on their own. */
  public static OpenRows affordable(Choices choices, Question question) {
    long spare = question.spareIn(choices);
    long[] maxCounts = new long[choices.rows()];
    for (int group = 0; group < choices.groups(); group++) {
      long least = choices.leastCost(group);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        maxCounts[row] = choices.cost(row) - least <= spare ? choices.count(group) : 0;
      }
    }
    return new OpenRows(choices, maxCounts);
  }

  /** The group's rows that may be taken. */
  public int[] of(int group) {
    return choices.rowsOf(group).filter(row -> maxCounts[row] > 0).toArray();
  }

  /** The number of taxa or classes that still have a choice. */
  public int openGroups() {
    return (int) IntStream.range(0, choices.groups()).filter(group -> of(group).length > 1).count();
  }

  /** For each item of a type, how many of its classes can take it, given that each takes one. */
  public List<Count.Range> takingExactly(int[] members, long classes) {
    long[] most = new long[choices.size(members[0])];
    for (int member : members) {
      for (int level = 0; level < most.length; level++) {
        most[level] += maxCounts[choices.first(member) + level];
      }
    }
    long spare =
        Arrays.stream(most)
            .reduce(-classes, (sum, each) -> Math.min(sum + each, Multiples.MAX_TOTAL));
    return Arrays.stream(most)
        .mapToObj(each -> new Count.Range(Math.max(0, each - spare), each))
        .toList();
  }

  /** For each project of a type, how many of its taxa can get it or a better one. */
  public List<Count.Range> takingAtLeast(int[] taxa) {
    long[] least = new long[choices.size(taxa[0])];
    long[] most = new long[least.length];
    for (int taxon : taxa) {
      int worst = least.length;
      int best = 0;
      for (int level = 0; level < least.length; level++) {
        if (maxCounts[choices.first(taxon) + level] > 0) {
          worst = Math.min(worst, level);
          best = level;
        }
      }
      least[worst]++;
      most[best]++;
    }
    for (int level = least.length - 2; level >= 0; level--) {
      least[level] += least[level + 1];
      most[level] += most[level + 1];
    }
    return IntStream.range(0, least.length)
        .mapToObj(level -> new Count.Range(least[level], most[level]))
        .toList();
  }
}
