package org.gnap.solve;

import com.carrotsearch.hppc.BufferAllocationException;
import java.math.BigDecimal;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.search.Algorithm;
import org.gnap.search.Event;
import org.gnap.search.Journal;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Stopped;
import org.gnap.value.ValueFunction;

/**
 * Among the plans that are worth as much as an optimal one, finds the cheapest. This is the second
 * stage of a lexicographic optimisation: it minimises cost with the optimum as its target. Shared
 * actions and thresholds make such ties common.
 */
final class TieBreak {
  static final String STAGE = "tie-break";

  /** The second stage may be far harder, so it gets this long, or as long as the first took. */
  private static final double USUAL_SECONDS = 10;

  /** The second stage gets this share of the solve's time limit, if that is longer. */
  private static final double SHARE_OF_LIMIT = 0.1;

  /** Up to this many rows, the second stage is cheap enough to be run always, and with no gap. */
  private static final int MAX_SMALL_ROWS = 1000;

  /** At this relative gap in value, the first stage's plan counts as one of the best. */
  private static final double CLOSED_GAP = 1e-9;

  /** The relative gap in cost for a large instance whose value is not a whole number of units. */
  private static final double COST_GAP = 1e-5;

  /** The search for the most value. */
  private final Search first;

  private final Instance instance;
  private final ValueFunction valueFunction;

  TieBreak(Search first) {
    this.first = first;
    instance = first.instance();
    valueFunction = instance.valueFunction();
  }

  /** Whether the instance is one whose best plan is the cheapest of its value. */
  static boolean appliesTo(Instance instance) {
    return !instance.actions().isEmpty() || instance.rules().threshold().isPresent();
  }

  /**
   * Whether a cheaper plan of the same value is worth looking for. On a large instance whose gap is
   * still open, the best plans are not even known, and a second stage would save only about the
   * gap.
   */
  boolean isDue() {
    return appliesTo(instance)
        && first.question().kind() == Question.Kind.MAXIMISE
        && first.hasPlan()
        && first.isSettled()
        && !first.isCheapestOfItsValue()
        && first.bestCost() > instance.choices().minCost()
        && (valueFunction.isExact()
            || isSmall()
            || first.currentGap() <= CLOSED_GAP
            || hasCoarseGains());
  }

  private boolean isSmall() {
    return instance.choices().rows() <= MAX_SMALL_ROWS;
  }

  /**
   * Whether any two rows gain either the same or amounts further apart than the gap, so that ties
   * are likely.
   */
  private boolean hasCoarseGains() {
    Choices choices = instance.choices();
    double[] worth = valueFunction.worth(choices.cheapestPlan());
    double tolerance = first.gap() * first.bestValue();
    NavigableSet<Double> gains = new TreeSet<>(Set.of(0.0));
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      for (int row = choices.first(taxon); row < choices.end(taxon); row++) {
        double gain =
            worth[taxon]
                * (valueFunction.earning(row) - valueFunction.earning(choices.first(taxon)));
        Double near = gains.ceiling(gain - tolerance);
        if (near == null || near > gain + tolerance) {
          gains.add(gain);
        } else if (Math.abs(near - gain) > CLOSED_GAP * Math.abs(gain)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gives the first search the cheapest plan that is found, and a note if that is not proven. */
  void run(Function<Question, Algorithm<Instance>> algorithmFor, Journal.Listener log) {
    Limits limits = new Limits(seconds(), first.limits()::isReached);
    BigFraction optimum =
        valueFunction.isExact()
            ? valueFunction.exactValue(first.best())
            : Exact.of(valueFunction.reportedValue(first.best()));
    Question question = Question.of(null, optimum);
    Search second = new Search(instance, question, limits, costGap());
    second.offer(first.best());
    second.journal().listen(log);
    second.journal().report(new Event.StageStarted(STAGE, instance, Optional.empty()));
    try {
      limits.check();
      algorithmFor.apply(question).solve(instance, second);
    } catch (Stopped | InputException | OutOfMemoryError | BufferAllocationException unfinished) {
      // The value stays proven, and the note below says how far the cost is.
    }
    first.offerCheaper(second.best());
    if (!second.isSettled()) {
      BigDecimal costBound = instance.choices().costs().amount(second.bounds().cost());
      first.journal().report(new Event.TieBreakUnfinished(costBound));
    }
  }

  /** Half of what is left of a time limit stays for the result's explanation and alternatives. */
  private double seconds() {
    double spent = first.limits().elapsedSeconds();
    double left = first.limits().remainingSeconds();
    double usual = Math.max(USUAL_SECONDS, spent);
    return Double.isInfinite(left)
        ? usual
        : Math.min(left / 2, Math.max(usual, SHARE_OF_LIMIT * (spent + left)));
  }

  /**
   * The second stage's relative gap in cost: 0 if that is affordable and the first gap is narrow.
   */
  private double costGap() {
    if (valueFunction.isExact() || first.gap() == 0) {
      return first.gap();
    }
    return isSmall() && first.gap() <= COST_GAP ? 0 : Math.max(first.gap(), COST_GAP);
  }
}
