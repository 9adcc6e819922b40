package org.gnap.choice;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Presolve for actions and constraints: removes those that a method need not model. Every plan that
 * stays keeps its cost, and for each plan that goes, one as good and no dearer stays.
 *
 * <ul>
 *   <li>A row goes if another costs no more, is no worse, and has a {@link Load} within its own.
 *   <li>An action that is locked in becomes a constant, and one that is free and counts in no
 *       constraint goes.
 *   <li>An action that only one group needs becomes part of the rows that need it.
 *   <li>A constraint that every plan meets goes.
 * </ul>
 *
 * Each of these may open the way to another, so they are repeated. Time: O(L rows) a round, for L
 * rows a group.
 */
public final class Folding {
  private final LongConsumer spend;
  private Choices choices;

  /** For each row that is left, its row in the given choices. */
  private int[] source;

  /** For each given row, the row that is left in its place, or -1 if it was not allowed. */
  private final int[] standIn;

  /**
   * Folds the allowed rows, of which each group must have one. No group with needs may have copies.
   *
   * @param spend is told of the steps of the work, and may throw to stop it
   */
  public Folding(Choices from, IntPredicate isAllowed, LongConsumer spend) {
    this.spend = spend;
    choices = from;
    source = IntStream.range(0, from.rows()).toArray();
    standIn = source.clone();
    keep(Arrangement.subset(from, isAllowed), row -> isAllowed.test(row) ? row : -1);
    do {
      foldActions();
      dropRedundantConstraints();
    } while (!choices.details().isPlain() && dropDominatedRows());
  }

  public Choices choices() {
    return choices;
  }

  public int sourceRow(int row) {
    return source[row];
  }

  /** The row that stands for an allowed row of the source. */
  public int standIn(int sourceRow) {
    return standIn[sourceRow];
  }

  /** Keeps only the rows of {@code next}. {@code kept} maps each present row to one that stays. */
  private void keep(Arrangement next, IntUnaryOperator kept) {
    spend.accept(choices.rows());
    int[] place = new int[choices.rows()];
    int[] before = source;
    choices = next.choices();
    source = new int[choices.rows()];
    for (int row = 0; row < source.length; row++) {
      place[next.sourceRow(row)] = row;
      source[row] = before[next.sourceRow(row)];
    }
    for (int row = 0; row < standIn.length; row++) {
      int stays = standIn[row] < 0 ? -1 : kept.applyAsInt(standIn[row]);
      standIn[row] = stays < 0 ? -1 : place[stays];
    }
  }

  private void foldActions() {
    Details details = choices.details();
    Actions actions = details.actions();
    int[] shared = sharedActions();
    if (shared.length == actions.count()) {
      return;
    }
    BitSet lockedIn = actions.lockedIn();
    int[] place = new int[actions.count()];
    Arrays.fill(place, -1);
    IntStream.range(0, shared.length).forEach(i -> place[shared[i]] = i);
    int[][] needs = new int[choices.rows()][];
    int[][] folded = new int[choices.rows()][];
    long[] costs = new long[choices.rows()];
    for (int row = 0; row < costs.length; row++) {
      spend.accept(1);
      IntArrayList stay = new IntArrayList();
      // Every plan takes one row of the first group, so those carry the constants.
      IntArrayList go =
          row < choices.end(0)
              ? IntArrayList.from(lockedIn.stream().toArray())
              : new IntArrayList();
      for (int action : details.needs(row)) {
        if (place[action] >= 0) {
          stay.add(place[action]);
        } else if (!lockedIn.get(action)) {
          go.add(action);
        }
      }
      needs[row] = stay.toArray();
      folded[row] = go.toArray();
      costs[row] = choices.cost(row);
      for (int action : folded[row]) {
        costs[row] += actions.cost(action);
      }
    }
    Details left =
        Details.NONE
            .withActions(actions.select(shared), needs)
            .withConstraints(
                details.constraints().stream().map(each -> fold(each, folded, shared)).toList());
    keep(Arrangement.restated(choices, costs, left), row -> row);
  }

  /** The actions that two groups may need, and that make a difference if they do. */
  private int[] sharedActions() {
    Details details = choices.details();
    int[] firstUser = new int[details.actions().count()];
    Arrays.fill(firstUser, -1);
    BitSet shared = new BitSet();
    for (int group = 0; group < choices.groups(); group++) {
      spend.accept(choices.size(group));
      for (int row = choices.first(group); row < choices.end(group); row++) {
        for (int action : details.needs(row)) {
          firstUser[action] = firstUser[action] < 0 ? group : firstUser[action];
          shared.set(action, firstUser[action] != group);
        }
      }
    }
    shared.andNot(details.actions().lockedIn());
    return shared.stream()
        .filter(
            action ->
                details.actions().cost(action) > 0
                    || details.constraints().stream()
                        .anyMatch(each -> each.actionAmount(action).signum() != 0))
        .toArray();
  }

  private SideConstraint fold(SideConstraint constraint, int[][] folded, int[] shared) {
    spend.accept(folded.length);
    Stream<BigFraction> ofRows =
        IntStream.range(0, folded.length)
            .mapToObj(
                row ->
                    Arrays.stream(folded[row])
                        .mapToObj(constraint::actionAmount)
                        .reduce(constraint.rowAmount(row), BigFraction::add));
    return SideConstraint.of(
        constraint.statement(),
        Stream.concat(ofRows, Arrays.stream(shared).mapToObj(constraint::actionAmount))
            .toArray(BigFraction[]::new),
        folded.length,
        row -> 1);
  }

  private void dropRedundantConstraints() {
    Details details = choices.details();
    List<SideConstraint> binding =
        details.constraints().stream().filter(each -> !isRedundant(each)).toList();
    if (binding.size() < details.constraints().size()) {
      choices = choices.with(details.withConstraints(binding));
      foldActions();
    }
  }

  /** Whether every plan meets the constraint. */
  private boolean isRedundant(SideConstraint constraint) {
    spend.accept(choices.rows());
    // A rounded amount may be up to a unit more.
    int roundingUnits = constraint.isExact() ? 0 : 1;
    long most =
        IntStream.range(0, choices.details().actions().count())
            .mapToLong(action -> Math.max(0, constraint.actionUnits(action) + roundingUnits))
            .sum();
    for (int group = 0; group < choices.groups(); group++) {
      most +=
          choices.count(group)
              * (roundingUnits
                  + choices.rowsOf(group).mapToLong(constraint::rowUnits).max().orElseThrow());
    }
    return most <= constraint.limit();
  }

  private boolean weaklyDominates(int rival, int present, Load.Order order, Load[] loads) {
    return choices.cost(rival) <= choices.cost(present)
        && order.isWithin(loads[rival], loads[present])
        && choices.benefits().compare(rival, present) >= 0;
  }

  /** Returns whether it dropped any. */
  private boolean dropDominatedRows() {
    Load.Order order = new Load.Order(choices.details());
    Load[] loads = new Load[choices.rows()];
    for (int row = 0; row < loads.length; row++) {
      spend.accept(1 + choices.details().constraints().size());
      loads[row] = Load.of(choices.details(), row);
    }
    int[] dominator = IntStream.range(0, choices.rows()).toArray();
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        spend.accept(choices.size(group));
        // A row that dominates another comes before it, unless both are equally dear and good.
        for (int rival = choices.first(group);
            rival < choices.end(group)
                && dominator[row] == row
                && (rival <= row || choices.fullCost(rival) == choices.fullCost(row));
            rival++) {
          if (rival != row
              && dominator[rival] == rival
              && weaklyDominates(rival, row, order, loads)
              && (rival < row || !weaklyDominates(row, rival, order, loads))) {
            dominator[row] = rival;
          }
        }
      }
    }
    for (int row = 0; row < dominator.length; row++) {
      while (dominator[dominator[row]] != dominator[row]) {
        dominator[row] = dominator[dominator[row]];
      }
    }
    if (IntStream.range(0, dominator.length).allMatch(row -> dominator[row] == row)) {
      return false;
    }
    keep(Arrangement.subset(choices, row -> dominator[row] == row), row -> dominator[row]);
    return true;
  }
}
