package org.gnap.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.frontier.RowBounds;
import org.gnap.number.Exact;
import org.gnap.ranking.KBestState.RankedPlan;
import org.gnap.search.Search;

/**
 * Ranks plans by Lawler's partition, which is also known as Murty's.
 *
 * <p>Every other plan takes some row of a listed plan less often. So the rest of the listed plan's
 * region splits into one region for each of its rows, which keeps the rows before it. A region is
 * solved only once its Lagrangian bound is the highest, and the rows with the highest bounds come
 * last, so that the regions which are solved are small. Time: at most one solve for each row of
 * each listed plan. The instance has no actions.
 */
final class LawlerPartition {
  /** The plans that take each row from {@code least[row]} to {@code most[row]} times. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Region(long[] least, long[] most) {
    long room(int row) {
      return most[row] - least[row];
    }
  }

  /** An unsolved region, built on demand. Of equal bounds, the smaller region comes first. */
  private record OpenRegion(Supplier<Region> region, BigFraction bound, int rowsLeft) {}

  private record SolvedRegion(Supplier<Region> region, RankedPlan best, BigFraction bound) {}

  /** The overhead of a solve for each row, beyond the steps that it counts itself. */
  private static final int STEPS_PER_ROW = 40;

  private final KBestState state;
  private final Choices choices;
  private final PriorityQueue<OpenRegion> open =
      new PriorityQueue<>(
          Comparator.comparing(OpenRegion::bound, (a, b) -> Exact.compare(b, a))
              .thenComparingInt(OpenRegion::rowsLeft));

  /** For each row, a bound on the merit of the plans that take it. Empty if pricing failed. */
  private final List<BigFraction> boundOfRow;

  private final PriorityQueue<SolvedRegion> solved;
  private final List<RankedPlan> listed = new ArrayList<>();
  private long work;

  /**
   * @param bound a bound on the merit of every plan. {@code first} is within the gap of it
   */
  LawlerPartition(KBestState state, Plan first, BigFraction bound) {
    this.state = state;
    choices = state.instance.choices();
    solved = new PriorityQueue<>(Comparator.comparing(SolvedRegion::best, state::compare));
    boundOfRow =
        state
            .priced(first, RowBounds::of)
            .map(bounds -> Arrays.stream(bounds).mapToObj(state::meritBound).toList())
            .orElse(List.of());
    Region all = new Region(new long[choices.rows()], new long[choices.rows()]);
    for (int row = 0; row < choices.rows(); row++) {
      if (state.instance.isPlain() || !state.payments.isDominated(row)) {
        all.most()[row] = choices.count(choices.groupOf(row));
      }
    }
    if (IntStream.range(0, first.size()).allMatch(entry -> all.most()[first.row(entry)] > 0)) {
      solved.add(new SolvedRegion(() -> all, state.withMerit(first), bound));
    } else {
      open.add(new OpenRegion(() -> all, bound, 0));
    }
  }

  /** Searches for about {@code effort} steps. Returns whether the ranking is complete. */
  boolean advance(long effort) {
    work = 0;
    while (listed.size() < state.wanted && !(open.isEmpty() && solved.isEmpty())) {
      if (work > effort) {
        return false;
      } else if (solved.isEmpty()
          || (!open.isEmpty()
              && !state.isWithinGap(solved.element().best(), open.element().bound()))) {
        solve(open.remove()).ifPresent(solved::add);
      } else {
        SolvedRegion next = solved.remove();
        listed.add(next.best());
        state.setProven(listed);
        split(next);
      }
    }
    return true;
  }

  private void split(SolvedRegion parent) {
    record Split(int row, long count, BigFraction bound) {}
    Region region = parent.region().get();
    Plan plan = parent.best().plan();
    List<Split> splits = new ArrayList<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      long count = plan.count(entry);
      int group = choices.groupOf(plan, entry);
      state.limits.spend(choices.size(group));
      choices
          .rowsOf(group)
          .filter(other -> other != row && count > region.least()[row] && region.room(other) > 0)
          .mapToObj(other -> boundIfTaken(group, other, parent.bound()))
          .max(Exact::compare)
          .ifPresent(bound -> splits.add(new Split(row, count, bound)));
    }
    // Ties are mixed, so that the small regions have rows to give up and rows to take.
    splits.sort(
        Comparator.comparing(Split::bound, Exact::compare)
            .thenComparingInt(split -> Integer.reverse(split.row())));
    for (int i = 0; i < splits.size(); i++) {
      Split split = splits.get(i);
      List<Split> kept = splits.subList(0, i);
      Supplier<Region> part =
          () -> {
            Region child = new Region(region.least().clone(), region.most().clone());
            kept.forEach(each -> child.least()[each.row()] = each.count());
            child.most()[split.row()] = split.count() - 1;
            return child;
          };
      open.add(new OpenRegion(part, split.bound(), splits.size() - i));
    }
  }

  private BigFraction boundIfTaken(int group, int row, BigFraction known) {
    BigFraction bound = boundOfRow.isEmpty() ? known : min(known, boundOfRow.get(row));
    return state.minimisesCost
        ? min(
            bound, BigFraction.of(choices.leastCost(group) - choices.cost(row) - choices.minCost()))
        : bound;
  }

  private static BigFraction min(BigFraction a, BigFraction b) {
    return Exact.compare(a, b) <= 0 ? a : b;
  }

  private Optional<SolvedRegion> solve(OpenRegion next) {
    Region region = next.region().get();
    List<Arrangement.GroupSlice> parts = new ArrayList<>();
    // The rows whose limit lies between none and all of the copies that are free to choose.
    BitSet limited = new BitSet();
    for (int group = 0; group < choices.groups(); group++) {
      long free = choices.count(group);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        int fixed = row;
        if (region.least()[row] > 0) {
          parts.add(new Arrangement.GroupSlice(group, region.least()[row], each -> each == fixed));
          free -= region.least()[row];
        }
      }
      boolean hasRow = false;
      for (int row = choices.first(group); row < choices.end(group); row++) {
        long room = region.room(row);
        hasRow |= room > 0;
        limited.set(row, room > 0 && room < free);
      }
      if (free > 0 && !hasRow) {
        return Optional.empty();
      } else if (free > 0) {
        parts.add(new Arrangement.GroupSlice(group, free, row -> region.room(row) > 0));
      }
    }
    state.limits.spend(choices.rows());
    Arrangement rows = Arrangement.ofParts(choices, parts);
    List<SideConstraint> limits = new ArrayList<>();
    for (int row : limited.stream().toArray()) {
      IntPredicate isRow = each -> rows.sourceRow(each) == row;
      limits.add(NoGoodCuts.atMost(rows.choices(), isRow, new BitSet(), region.most()[row]));
    }
    Optional<Search> found =
        state.solve(NoGoodCuts.withCuts(state.instance.over(rows.choices()), limits));
    work +=
        (long) STEPS_PER_ROW * choices.rows()
            + found.map(search -> search.limits().work()).orElse(0L);
    return found.map(
        search ->
            new SolvedRegion(
                next.region(),
                state.withMerit(search.best().map(rows::sourceRow)),
                min(next.bound(), state.meritBound(search.result()))));
  }
}
