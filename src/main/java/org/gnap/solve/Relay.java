package org.gnap.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.gnap.problem.Terms;
import org.gnap.search.Event;
import org.gnap.search.EventText;
import org.gnap.search.Journal;
import org.jspecify.annotations.Nullable;

/**
 * Passes the events of one solve to the user's listeners, as {@link Progress} and as lines of the
 * log. It holds back what a listener throws, which must not reach native code.
 */
final class Relay implements Journal.Listener {
  /** A listener to the log, and the count of the solves that have written to it. */
  record Log(Consumer<String> lines, AtomicInteger solves) {}

  private final Consumer<Progress> progress;
  private final Optional<Log> log;
  private final Terms terms;
  private final int number;
  private final long start = System.nanoTime();

  /** The method at work. Until one starts, no figures are passed on. */
  private @Nullable String method;

  /** The figures last passed on: first the question's own, and then the costs of a tie-break. */
  private final List<Event.Improved> shown = new ArrayList<>();

  private volatile @Nullable Throwable failure;

  Relay(Consumer<Progress> progress, Optional<Log> log, Terms terms) {
    this.progress = progress;
    this.log = log;
    this.terms = terms;
    number = log.map(each -> each.solves().incrementAndGet()).orElse(0);
  }

  @Override
  public boolean wantsBackendLog() {
    return log.isPresent();
  }

  @Override
  public synchronized void accept(Event event) {
    if (hasFailed()) {
      return;
    } else if (event instanceof Event.StageStarted started
        && !started.stage().equals(TieBreak.STAGE)) {
      method = started.stage();
    } else if (event instanceof Event.BoundsWithdrawn) {
      shown.replaceAll(
          old ->
              new Event.Improved(
                  old.isOnCost(), old.best(), old.isOnCost() ? 0 : Double.POSITIVE_INFINITY));
    }
    try {
      if (event instanceof Event.Improved figures) {
        show(figures);
      } else {
        write(event);
      }
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
  }

  private void show(Event.Improved figures) {
    int kind = shown.isEmpty() || shown.get(0).isOnCost() == figures.isOnCost() ? 0 : 1;
    boolean isFirst = kind == shown.size();
    Event.Improved now = isFirst ? figures : bestOf(shown.get(kind), figures);
    if (method == null || (!isFirst && areSame(now, shown.get(kind)))) {
      return;
    } else if (isFirst) {
      shown.add(now);
    }
    shown.set(kind, now);
    write(now);
    if (kind == 0) {
      progress.accept(new Progress(isFirst, method, seconds(), now));
    }
  }

  /** A solve's searches hand over to each other, so a later one may know less than was shown. */
  private static Event.Improved bestOf(Event.Improved before, Event.Improved now) {
    DoubleStream found = DoubleStream.concat(before.best().stream(), now.best().stream());
    return now.isOnCost()
        ? new Event.Improved(true, found.min(), Math.max(before.bound(), now.bound()))
        : new Event.Improved(false, found.max(), Math.min(before.bound(), now.bound()));
  }

  /** A record's own {@code equals} takes tens of milliseconds to link on its first call. */
  private static boolean areSame(Event.Improved a, Event.Improved b) {
    return a.bound() == b.bound() && a.best().equals(b.best());
  }

  private void write(Event event) {
    if (log.isPresent()) {
      String prefix = String.format(Locale.ROOT, "[solve %d, %.3f s] ", number, seconds());
      log.get().lines().accept(prefix + EventText.logLine(event, terms));
    }
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** Throws what a listener threw, if one did. */
  void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
