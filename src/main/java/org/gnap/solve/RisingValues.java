package org.gnap.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.number.Exact;
import org.gnap.problem.Evaluator;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a sweep's value from falling as the budget rises. A solve that ends at its gap or at a
 * limit may miss a plan that another solve has found, and then takes that plan over.
 */
@Internal
public final class RisingValues {
  private final Instance instance;
  private final double gap;
  private @Nullable BigDecimal ceiling;

  /** A plan counts as optimal within the relative {@code gap}. */
  public RisingValues(Instance instance, double gap) {
    this.instance = instance;
    this.gap = gap;
  }

  /** The results in the same order, each with the best of all their plans that fits its budget. */
  List<Result> of(List<Result> points) {
    NavigableMap<BigFraction, Result> bestUpToCost = new TreeMap<>(Exact::compare);
    List<Result> byCost =
        points.stream().filter(Result::hasPlan).sorted(Comparator.comparing(Result::cost)).toList();
    for (Result point : byCost) {
      if (bestUpToCost.isEmpty()
          || point.value().compareTo(bestUpToCost.lastEntry().getValue().value()) > 0) {
        bestUpToCost.put(instance.evaluator().exactCost(point.chosenRows()), point);
      }
    }
    List<Result> results = new ArrayList<>();
    for (Result point : points) {
      var best = bestUpToCost.floorEntry(point.question().budget().orElseThrow());
      results.add(best == null ? point : noWorseThan(point, best.getValue()));
    }
    return List.copyOf(results);
  }

  /**
   * The point, with the other's plan if that is better. The caller guarantees that the plan fits
   * the point's budget.
   *
   * @throws IllegalStateException if that plan contradicts what the point has proven
   */
  public Result noWorseThan(Result point, Result other) {
    if (!other.hasPlan() || (point.hasPlan() && !isBetter(other, point))) {
      return point;
    }
    BigDecimal proven = point.hasPlan() ? point.bound() : ceiling();
    Evaluator evaluator = instance.evaluator();
    if (point.status() == Result.Status.INFEASIBLE
        || evaluator.contradicts(other.value(), proven)) {
      throw new IllegalStateException(
          "a plan of one budget contradicts what was proven at another");
    }
    BigDecimal bound = proven.max(other.value());
    double open = Math.min(point.hasPlan() ? point.gap() : 1, evaluator.gap(other.value(), bound));
    String source =
        "This plan was found at the budget "
            + Exact.text(other.question().budget().orElseThrow())
            + ".";
    return new Result(
        instance,
        point.question(),
        open <= gap ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
        null,
        new Result.Found(other.chosenRows(), other.value(), other.cost(), bound, open),
        new Result.Run(
            point.method(),
            point.seconds(),
            point.price(),
            point.hasPlan()
                ? Stream.concat(point.runNotes().stream(), Stream.of(source)).toList()
                : List.of("Stopped early, with no plan of its own.", source),
            point.size()));
  }

  private boolean isBetter(Result one, Result other) {
    int byValue = one.value().compareTo(other.value());
    return byValue > 0
        || (byValue == 0
            && TieBreak.appliesTo(instance)
            && one.cost().compareTo(other.cost()) < 0
            && instance.valueFunction().compare(one.chosenRows(), other.chosenRows()) >= 0);
  }

  /** A bound on the value at any budget, worked out on first use. */
  private BigDecimal ceiling() {
    if (ceiling == null) {
      BigFraction bound =
          new Search(instance, Question.maximise(), Limits.none(), 0).bounds().value();
      ceiling = instance.evaluator().reportedBound(bound);
    }
    return ceiling;
  }
}
