package org.gnap.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.choice.SideConstraint;
import org.gnap.frontier.RowBounds;
import org.gnap.number.Exact;
import org.gnap.search.Search;

/**
 * Ranks plans by Lawler's partition, which is also known as Murty's.
 *
 * <p>Any other plan takes some row of a listed plan less often. So the rest of that plan's region
 * falls into one region for each of its rows, which keeps the rows before it. A region is solved
 * only once its Lagrangian bound is the highest, and the rows with the highest bounds come last, so
 * that the regions which are solved are small. Time: at most one solve for each row of each listed
 * plan. The instance has no actions.
 */
final class Partition {
  /** The plans that take each row at least and at most so often. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Region(long[] least, long[] most) {}

  /** A region that is made when it is needed. Of equal bounds, the smaller region comes first. */
  private record Open(Supplier<Region> region, BigFraction bound, int rowsLeft) {}

  private record Solved(Supplier<Region> region, KBestState.Entry best, BigFraction bound) {}

  /** What a solve takes besides the steps that it counts. */
  private static final int STEPS_PER_ROW = 40;

  private final KBestState podium;
  private final Choices choices;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(
          Comparator.comparing(Open::bound, (a, b) -> Exact.compare(b, a))
              .thenComparingInt(Open::rowsLeft));

  /** For each row, a bound on the merit of the plans that take it, or nothing. */
  private final List<BigFraction> boundOfRow;

  private final PriorityQueue<Solved> solved;
  private final List<KBestState.Entry> listed = new ArrayList<>();
  private long work;

  /**
   * @param bound on the merit of every plan, of which the first is within the gap
   */
  Partition(KBestState podium, Plan first, BigFraction bound) {
    this.podium = podium;
    choices = podium.instance.choices();
    solved = new PriorityQueue<>(Comparator.comparing(Solved::best, podium::compare));
    boundOfRow =
        podium
            .priced(first, RowBounds::of)
            .map(bounds -> Arrays.stream(bounds).mapToObj(podium::meritBound).toList())
            .orElse(List.of());
    Payments purchases = new Payments(podium.instance);
    Region all =
        new Region(
            new long[choices.rows()],
            IntStream.range(0, choices.rows())
                .mapToLong(
                    row ->
                        !podium.instance.isPlain() && purchases.isNeedless(row)
                            ? 0
                            : choices.count(choices.groupOf(row)))
                .toArray());
    if (IntStream.range(0, first.size()).allMatch(entry -> all.most()[first.row(entry)] > 0)) {
      solved.add(new Solved(() -> all, podium.entry(first), bound));
    } else {
      open.add(new Open(() -> all, bound, 0));
    }
  }

  /** Goes on for about so many steps, and returns whether the ranking is complete. */
  boolean finishes(long effort) {
    work = 0;
    while (listed.size() < podium.wanted && !(open.isEmpty() && solved.isEmpty())) {
      if (work > effort) {
        return false;
      } else if (solved.isEmpty()
          || (!open.isEmpty()
              && !podium.matches(solved.element().best(), open.element().bound()))) {
        solve(open.remove()).ifPresent(solved::add);
      } else {
        Solved next = solved.remove();
        listed.add(next.best());
        podium.replace(listed);
        split(next);
      }
    }
    return true;
  }

  private void split(Solved parent) {
    record Step(int row, long count, BigFraction bound) {}
    Region region = parent.region().get();
    Plan plan = parent.best().plan();
    List<Step> steps = new ArrayList<>();
    for (int entry = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      long count = plan.count(entry);
      int group = choices.groupOf(plan, entry);
      podium.limits.spend(choices.size(group));
      IntStream.range(choices.first(group), choices.end(group))
          .filter(
              other ->
                  other != row
                      && count > region.least()[row]
                      && region.most()[other] > region.least()[other])
          .mapToObj(other -> boundIfTaken(group, other, parent.bound()))
          .max(Exact::compare)
          .ifPresent(bound -> steps.add(new Step(row, count, bound)));
    }
    // Ties are mixed, so that the small regions have rows to give up and rows to take.
    steps.sort(
        Comparator.comparing(Step::bound, Exact::compare)
            .thenComparingInt(step -> Integer.reverse(step.row())));
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<Step> kept = steps.subList(0, i);
      Supplier<Region> part =
          () -> {
            Region made = new Region(region.least().clone(), region.most().clone());
            kept.forEach(each -> made.least()[each.row()] = each.count());
            made.most()[step.row()] = step.count() - 1;
            return made;
          };
      open.add(new Open(part, step.bound(), steps.size() - i));
    }
  }

  private BigFraction boundIfTaken(int group, int row, BigFraction known) {
    BigFraction bound = boundOfRow.isEmpty() ? known : lesser(known, boundOfRow.get(row));
    return podium.isOnCost
        ? lesser(
            bound, BigFraction.of(choices.leastCost(group) - choices.cost(row) - choices.minCost()))
        : bound;
  }

  private static BigFraction lesser(BigFraction a, BigFraction b) {
    return Exact.compare(a, b) <= 0 ? a : b;
  }

  private Optional<Solved> solve(Open next) {
    Region region = next.region().get();
    List<Arrangement.Part> parts = new ArrayList<>();
    // The rows whose limit lies between none and all of the copies that are free to choose.
    BitSet limited = new BitSet();

    for (int group = 0; group < choices.groups(); group++) {
      long free = choices.count(group);
      for (int row = choices.first(group); row < choices.end(group); row++) {
        int fixed = row;
        if (region.least()[row] > 0) {
          parts.add(new Arrangement.Part(group, region.least()[row], each -> each == fixed));
          free -= region.least()[row];
        }
      }
      boolean hasRow = false;
      for (int row = choices.first(group); row < choices.end(group); row++) {
        long room = region.most()[row] - region.least()[row];
        hasRow |= room > 0;
        limited.set(row, room > 0 && room < free);
      }
      if (free > 0 && !hasRow) {
        return Optional.empty();
      } else if (free > 0) {
        parts.add(
            new Arrangement.Part(group, free, row -> region.most()[row] > region.least()[row]));
      }
    }
    podium.limits.spend(choices.rows());
    Arrangement rows = Arrangement.ofParts(choices, parts);
    List<SideConstraint> limits =
        limited.stream()
            .mapToObj(
                row ->
                    Cuts.atMost(
                        rows.choices(),
                        each -> rows.sourceRow(each) == row,
                        new BitSet(),
                        region.most()[row]))
            .toList();
    Optional<Search> found = podium.solve(Cuts.under(podium.instance.over(rows.choices()), limits));
    work +=
        (long) STEPS_PER_ROW * choices.rows()
            + found.map(search -> search.limits().work()).orElse(0L);
    return found.map(
        search ->
            new Solved(
                next.region(),
                podium.entry(search.best().map(rows::sourceRow)),
                lesser(next.bound(), podium.meritBound(search.result()))));
  }
}
