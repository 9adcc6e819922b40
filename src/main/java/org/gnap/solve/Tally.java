package org.gnap.solve;

import org.gnap.problem.Internal;
import org.gnap.text.Figures;

/**
 * Counts the finished parts of a long task, and tells the solver's activity listener. It may serve
 * several threads.
 */
@Internal
public final class Tally {
  private final Solver solver;
  private final String parts;
  private final long total;
  private long done;

  /** {@code parts} are the words that follow the count, such as "budgets done". */
  public Tally(Solver solver, String parts, long total) {
    this.solver = solver;
    this.parts = parts;
    this.total = total;
    announce();
  }

  public synchronized void add() {
    done++;
    announce();
  }

  public synchronized long count() {
    return done;
  }

  private void announce() {
    solver.announce(Figures.grouped(done) + " of " + Figures.grouped(total) + " " + parts);
  }
}
