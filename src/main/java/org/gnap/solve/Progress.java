package org.gnap.solve;

import java.util.OptionalDouble;
import org.gnap.problem.Result;
import org.gnap.search.Event;
import org.gnap.search.EventText;

/**
 * How one solve stands at a moment. Its figures are values, or costs if the question has only a
 * target. They are for showing: only a {@link Result}'s have been checked.
 */
public final class Progress {
  private final boolean isFirst;
  private final String method;
  private final double seconds;
  private final Event.Improved figures;

  Progress(boolean isFirst, String method, double seconds, Event.Improved figures) {
    this.isFirst = isFirst;
    this.method = method;
    this.seconds = seconds;
    this.figures = figures;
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
    return figures.best();
  }

  /** No plan has a better figure. */
  public double bound() {
    return figures.bound();
  }

  @Override
  public String toString() {
    return method + ": " + EventText.figures(figures);
  }
}
