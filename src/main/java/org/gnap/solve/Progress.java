package org.gnap.solve;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gnap.number.Multiples;
import org.gnap.problem.Result;
import org.gnap.search.Search;
import org.gnap.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * How one solve stands at a moment. Its figures are values, or costs if the question has only a
 * target. They are for showing: only a {@link Result}'s have been checked.
 */
public final class Progress {
  private final boolean isFirst;
  private final boolean onCost;
  private final String method;
  private final double seconds;
  private final OptionalDouble best;
  private final double bound;

  /** A run's searches hand over to each other, so one may know less than was told before. */
  private Progress(Search search, @Nullable Progress before) {
    isFirst = before == null;
    onCost = search.minimisesCost();
    method = search.journal().method();
    seconds = search.limits().elapsedSeconds();
    Multiples costs = search.instance().choices().costs();
    double figure = onCost ? costs.amount(search.bestCost()).doubleValue() : search.bestValue();
    double proven =
        onCost
            ? costs.amount(search.bounds().cost()).doubleValue()
            : search.isExactlyOptimal() ? figure : search.bounds().value().doubleValue();
    OptionalDouble known = before == null ? OptionalDouble.empty() : before.best;
    best =
        search.hasPlan() && (known.isEmpty() || isBetter(figure, known.getAsDouble()))
            ? OptionalDouble.of(figure)
            : known;
    bound = before == null || isBetter(before.bound, proven) ? proven : before.bound;
  }

  private boolean isBetter(double figure, double other) {
    return onCost ? figure < other : figure > other;
  }

  /** Whether the solve has just started. */
  public boolean isFirst() {
    return isFirst;
  }

  /** The name of the method that is at work. */
  public String method() {
    return method;
  }

  /** The time since the solve started. */
  public double seconds() {
    return seconds;
  }

  /** The figure of the best plan so far, if there is one. */
  public OptionalDouble best() {
    return best;
  }

  /** No plan has a better figure. */
  public double bound() {
    return bound;
  }

  @Override
  public String toString() {
    return method
        + ": "
        + (best.isEmpty()
            ? "no plan"
            : (onCost ? "cost " : "value ") + Figures.rounded(best.getAsDouble(), 10))
        + ", bound "
        + Figures.rounded(bound, 10);
  }

  /**
   * Tells a listener of one solve. It holds back what that throws, which must not reach native
   * code.
   */
  static final class Relay implements Consumer<Search> {
    private final Consumer<Progress> listener;
    private @Nullable Progress last;
    private volatile @Nullable Throwable failure;

    Relay(Consumer<Progress> listener) {
      this.listener = listener;
    }

    @Override
    public void accept(Search search) {
      Progress now = new Progress(search, last);
      if (!hasFailed()
          && (last == null || now.bound != last.bound || !now.best.equals(last.best))) {
        last = now;
        try {
          listener.accept(now);
        } catch (RuntimeException | Error thrown) {
          failure = thrown;
        }
      }
    }

    boolean hasFailed() {
      return failure != null;
    }

    void rethrow() {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
