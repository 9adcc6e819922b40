package org.gnap.analysis;

import com.carrotsearch.hppc.BufferAllocationException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.LockedRows;
import org.gnap.choice.Plan;
import org.gnap.frontier.reoptimise.Reoptimiser;
import org.gnap.number.Exact;
import org.gnap.number.Multiples;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.search.Stopped;
import org.gnap.solve.Solver;
import org.gnap.value.ValueFunction;

/**
 * The replacement losses of a plain instance by a {@link Reoptimiser}, whose plans are checked
 * here, on the instance itself. It may serve several threads.
 */
final class SharedReplacements {
  /** On a tree, losses are rounded at this significant digit of the plan's value. */
  private static final int DIGITS = 15;

  /**
   * The share of an MCKP's step in value that is tolerated, so that doubles stay below a whole
   * step.
   */
  private static final double SHARE_OF_STEP = 0.9;

  private final Solver solver;
  private final Result result;
  private final Plan plan;
  private final Choices choices;
  private final long spareBudget;
  private final double gap;
  private final double minTolerance;
  private final Function<Map<Integer, Integer>, BigDecimal> lossOf;
  private final Reoptimiser reoptimiser;

  private SharedReplacements(Solver solver, Result result, double price) {
    this.solver = solver;
    this.result = result;
    Instance instance = result.instance();
    plan = result.chosenRows();
    choices = instance.choices();
    // Without a row, a plan may need one that was dominated, and cost more than the richest.
    long dearest = IntStream.range(0, choices.rows()).mapToLong(choices::cost).max().orElseThrow();
    long budget =
        Math.min(
            choices.maxCost() + dearest,
            result.question().budget().map(choices.costs()::unitsWithin).orElse(Long.MAX_VALUE));
    spareBudget = budget - instance.evaluator().cost(plan);
    gap = solver.gap(instance);
    if (instance instanceof Mckp mckp) {
      minTolerance =
          SHARE_OF_STEP * mckp.valueFunction().stepInUnits() * mckp.values().unit().doubleValue();
      lossOf = rows -> Exact.decimal(mckp.values().unit().multiply(-added(mckp.values(), rows)));
    } else {
      minTolerance = 0;
      ValueFunction valueFunction = instance.valueFunction();
      ValueFunction.Increments increments = valueFunction.at(plan);
      int scale = DIGITS - result.value().precision() + result.value().scale();
      lossOf =
          rows -> {
            Map<Integer, Double> earnings = new LinkedHashMap<>();
            rows.forEach((taxon, row) -> earnings.put(taxon, valueFunction.earning(row)));
            return BigDecimal.valueOf(increments.loss(earnings))
                .setScale(scale, RoundingMode.HALF_EVEN);
          };
    }
    reoptimiser =
        new Reoptimiser(
            instance,
            plan,
            budget,
            price * choices.costs().unit().doubleValue(),
            solver.clockAfter(0));
  }

  /** Prepares the work, unless the instance, the method or the limits rule that out. */
  static Optional<SharedReplacements> of(Solver solver, Result result, OptionalDouble price) {
    if (!solver.usesFrontier()
        || price.isEmpty()
        || result.status() != Result.Status.OPTIMAL
        || !result.instance().isPlain()
        || result.instance().choices().isCounted()) {
      return Optional.empty();
    }
    try {
      return Optional.of(new SharedReplacements(solver, result, price.getAsDouble()));
    } catch (Stopped | OutOfMemoryError | BufferAllocationException stopped) {
      return Optional.empty();
    }
  }

  /** The loss once a funded row is forbidden. Empty if it needs a solve from scratch. */
  Optional<Replacement> without(FundedRow funding, LockedRows forbidden) {
    IntPredicate isAllowed = forbidden::allows;
    double tolerance = tolerance(result.value().doubleValue() - funding.gain());
    Limits limits = solver.clockAfter(0);
    try {
      limits.check();
      return reoptimiser
          .best(funding.group(), isAllowed, tolerance, limits)
          .flatMap(found -> checked(found, funding.group(), isAllowed));
    } catch (Stopped | OutOfMemoryError | BufferAllocationException stopped) {
      return limits.isReached() ? Optional.of(Replacement.UNPROVEN) : Optional.empty();
    }
  }

  private double tolerance(double value) {
    return Math.max(minTolerance, gap * value);
  }

  private Optional<Replacement> checked(
      Reoptimiser.Reoptimised found, int taxon, IntPredicate isAllowed) {
    BigDecimal loss = lossOf.apply(found.rows());
    double value = result.value().subtract(loss).doubleValue();
    if (added(choices.costs(), found.rows()) > spareBudget
        || !isAllowed.test(found.rows().getOrDefault(taxon, plan.row(taxon)))
        || value > found.bound()) {
      throw new IllegalStateException(
          "a replacement plan is not allowed, or contradicts its bound");
    }
    return found.bound() - value <= tolerance(value)
        ? Optional.of(Replacement.of(Exact.stripZeros(loss.max(BigDecimal.ZERO))))
        : Optional.empty();
  }

  /** What the changed {@code rows}, keyed by group, add to the plan's total of {@code column}. */
  private long added(Multiples column, Map<Integer, Integer> rows) {
    return rows.entrySet().stream()
        .mapToLong(each -> column.get(each.getValue()) - column.get(plan.row(each.getKey())))
        .sum();
  }
}
