package org.gnap.cli.output;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gnap.solve.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Watches a command's work. On a terminal, once that has taken a second, it shows what is being
 * done and how the latest solve stands.
 */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long FIRST_MILLISECONDS = 1000;
  private static final long EVERY_MILLISECONDS = 250;

  private final Session session;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long start = System.nanoTime();
  private String phase;
  private String activity = "";
  private @Nullable Progress latest;

  /**
   * @param phase the first part of the work, such as "reading"
   */
  public ProgressLine(Session session, String phase) {
    this.session = session;
    this.phase = phase;
    if (session.errIsTerminal) {
      Thread ticker = new Thread(this::tick, "gnap-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Names the part of the command that starts now. */
  public synchronized void phase(String words) {
    phase = words;
    activity = "";
    latest = null;
  }

  /** Clears the line until the next phase, so that a result can be printed on the same terminal. */
  public synchronized void pause() {
    phase("");
    session.progress("");
  }

  /** Takes the solver's description of how far the current phase has got. */
  public synchronized void activity(String words) {
    activity = words;
  }

  @Override
  public synchronized void accept(Progress progress) {
    latest = progress;
    session.catchInterrupts();
  }

  private void tick() {
    try {
      for (long wait = FIRST_MILLISECONDS;
          !closed.await(wait, TimeUnit.MILLISECONDS);
          wait = EVERY_MILLISECONDS) {
        show();
      }
    } catch (InterruptedException unexpected) {
      Thread.currentThread().interrupt();
    }
  }

  /** Shows the activity or else the latest figures, since both would not fit a terminal. */
  private synchronized void show() {
    if (!phase.isEmpty()) {
      String state = activity.isEmpty() && latest != null ? latest.toString() : activity;
      session.progress(
          (System.nanoTime() - start) / 1_000_000_000
              + " s, "
              + phase
              + (state.isEmpty() ? "" : ", " + state)
              + (session.catchesInterrupts() ? " (Ctrl-C stops)" : ""));
    }
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    pause();
  }
}
