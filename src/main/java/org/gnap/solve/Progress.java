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

  private Progress(Search search, boolean isFirst) {
    this.isFirst = isFirst;
    onCost = search.minimisesCost();
    method = search.journal().method();
    seconds = search.limits().elapsedSeconds();
    Multiples costs = search.instance().choices().costs();
    best =
        search.hasPlan()
            ? OptionalDouble.of(
                onCost ? costs.amount(search.bestCost()).doubleValue() : search.bestValue())
            : OptionalDouble.empty();
    bound =
        onCost
            ? costs.amount(search.bounds().cost()).doubleValue()
            : search.bounds().value().doubleValue();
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
    private boolean hasTold;
    private volatile @Nullable Throwable failure;

    Relay(Consumer<Progress> listener) {
      this.listener = listener;
    }

    @Override
    public void accept(Search search) {
      try {
        if (!hasFailed()) {
          listener.accept(new Progress(search, !hasTold));
        }
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
      }
      hasTold = true;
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
