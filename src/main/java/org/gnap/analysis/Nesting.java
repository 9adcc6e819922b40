package org.gnap.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Search;
import org.gnap.solve.RisingValues;
import org.gnap.solve.Solver;
import org.gnap.solve.Tally;
import org.gnap.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The solves of a priority list. Each step is finished before the next starts, so that little is
 * left to do after Ctrl-C. The solver's other threads work ahead on the free optima.
 */
final class Nesting {
  /** The nested result at each budget that was finished, whether or not it has a plan. */
  final Map<BigDecimal, Result> points = new TreeMap<>();

  final NavigableMap<BigDecimal, PriorityList.Step> steps = new TreeMap<>();

  /** For each step, the result of {@link #enteringByGain(PriorityList.Step)}. */
  final List<List<String>> enteringByGain = new ArrayList<>();

  final FundedSets.Cache sets = new FundedSets.Cache();
  private final Solver solver;
  private final Instance whole;
  private final RisingValues rising;

  /** The solve without nesting at each budget. The first thread that needs one runs it. */
  private final NavigableMap<BigDecimal, FreeSolve> free = new TreeMap<>();

  private final class FreeSolve {
    private final Supplier<Result> solve;
    private @Nullable Result result;

    FreeSolve(Supplier<Result> solve) {
      this.solve = solve;
    }

    synchronized Result get() {
      if (result == null) {
        result = solve.get();
      }
      return result;
    }

    void runAhead() {
      if (!solver.isCancelled()) {
        get();
      }
    }
  }

  Nesting(Solver solver, Instance whole, List<BigDecimal> budgets) {
    this.solver = solver;
    this.whole = whole;
    Function<BigDecimal, Result> sweeper = solver.sweeper(whole);
    budgets.forEach(budget -> free.putIfAbsent(budget, new FreeSolve(() -> sweeper.apply(budget))));
    rising = new RisingValues(whole, solver.gap(whole));
  }

  void run() {
    List<Runnable> tasks = new ArrayList<>(List.of(this::nest));
    free.values().stream().skip(1).forEach(solve -> tasks.add(solve::runAhead));
    solver.inParallel(
        tasks,
        task -> {
          task.run();
          return task;
        });
  }

  private void nest() {
    Tally done = new Tally(solver, "budgets done", free.size());
    for (Map.Entry<BigDecimal, FreeSolve> next : free.entrySet()) {
      // Until some budget has a plan, there is nothing to keep.
      Result result =
          steps.isEmpty()
              ? next.getValue().get()
              : solveKeeping(steps.lastEntry().getValue().result(), next.getKey());
      if (solver.isCancelled() && !points.isEmpty() && !result.isProven()) {
        return;
      }
      points.put(next.getKey(), result);
      if (result.hasPlan()) {
        sets.prepare(result);
        PriorityList.Step step = step(result, next.getValue().get());
        steps.put(next.getKey(), step);
        enteringByGain.add(enteringByGain(step));
      }
      done.add();
      if (solver.isCancelled()) {
        return;
      }
    }
  }

  private PriorityList.Step step(Result nested, Result unnested) {
    if (steps.isEmpty()) {
      return new PriorityList.Step(1, nested, unnested, Difference.fromNothing(nested));
    }
    PriorityList.Step before = steps.lastEntry().getValue();
    Result last = before.result();
    return new PriorityList.Step(
        before.number() + 1,
        nested,
        atLeastNested(rising.noWorseThan(unnested, before.free()), nested),
        Difference.between(
            last.instance(), last.chosenRows(), nested.instance(), nested.chosenRows()));
  }

  /**
   * Returns the free result, with the nested plan if that is better. A free solve may miss it
   * within its gap or its time.
   */
  private Result atLeastNested(Result unnested, Result nested) {
    return unnested.hasPlan()
            && unnested.gap() > 0
            && unnested.value().compareTo(nested.value()) < 0
            && whole.evaluator().breaches(unnested.question(), nested.chosenRows()).isEmpty()
        ? unnested.withPlan(nested.chosenRows())
        : unnested;
  }

  /**
   * Solves at a larger budget, among the plans that keep a smaller one's actions and lower no
   * survival. The result is in the rows of the whole instance, and has a plan, since the one before
   * still fits.
   */
  private Result solveKeeping(Result before, BigDecimal budget) {
    Plan kept = before.chosenRows();
    BitSet paid = before.instance().choices().details().paid(kept);
    Instance locked =
        paid.equals(whole.choices().details().actions().lockedIn())
            ? whole
            : whole.restrictedTo(whole.choices().withLockedIn(paid));
    Choices choices = locked.choices();
    // Each copy of a class keeps to its own item's value.
    List<Arrangement.GroupSlice> parts = new ArrayList<>();
    for (int entry = 0; entry < kept.size(); entry++) {
      int keptRow = kept.row(entry);
      IntPredicate isNoWorse = row -> choices.benefits().compare(row, keptRow) >= 0;
      parts.add(
          new Arrangement.GroupSlice(choices.groupOf(kept, entry), kept.count(entry), isNoWorse));
    }
    Arrangement rows = Arrangement.ofParts(choices, parts);
    Search search = solver.attempt(locked.over(rows.choices()), Question.maximise(budget), 0);
    search.offer(inParts(kept, rows));
    Result result = search.result();
    return result.asNested(locked, result.chosenRows().map(rows::sourceRow));
  }

  /** Translates {@code kept} to {@code rows}, which has one group for each of its entries. */
  private static Plan inParts(Plan kept, Arrangement rows) {
    Choices parts = rows.choices();
    int[] same = new int[kept.size()];
    for (int part = 0; part < same.length; part++) {
      same[part] = parts.first(part);
      while (rows.sourceRow(same[part]) != kept.row(part)) {
        same[part]++;
      }
    }
    return parts.isCounted()
        ? Plan.of(same, IntStream.range(0, same.length).mapToLong(kept::count).toArray())
        : Plan.of(same);
  }

  /** The projects or items that enter at a step, as "kiwi: fence", those that add most first. */
  private static List<String> enteringByGain(PriorityList.Step step) {
    Choices choices = step.result().instance().choices();
    Map<List<String>, Long> counts = new LinkedHashMap<>();
    Set<String> changed = new HashSet<>();
    for (Difference.Change change : step.entering().changes()) {
      counts.merge(
          List.of(change.to().group(), change.to().name()), change.to().count(), Long::sum);
      changed.add(change.to().group());
    }
    Map<List<String>, Double> gains = new HashMap<>();
    for (FundedRow each : FundedRow.of(step.result().instance(), step.result().chosenRows())) {
      String group = choices.groupName(each.group());
      if (changed.contains(group)) {
        gains.put(List.of(group, choices.rowName(each.row())), each.gain());
      }
    }
    return counts.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                row -> -row.getValue() * gains.getOrDefault(row.getKey(), 0.0)))
        .map(
            row ->
                String.join(": ", row.getKey())
                    + (row.getValue() > 1 ? " x " + Figures.grouped(row.getValue()) : ""))
        .toList();
  }
}
