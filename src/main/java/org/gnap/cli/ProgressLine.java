package org.gnap.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gnap.solve.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Watches a command's solves. On a terminal, once they have taken a second, it shows how they
 * stand.
 */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long FIRST_MILLISECONDS = 1000;
  private static final long EVERY_MILLISECONDS = 250;

  private final Session session;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long start = System.nanoTime();
  private @Nullable Progress latest;
  private int started;

  ProgressLine(Session session) {
    this.session = session;
  }

  @Override
  public synchronized void accept(Progress progress) {
    latest = progress;
    if (progress.isFirst() && started++ == 0) {
      session.catchInterrupts();
      if (session.errIsTerminal) {
        Thread ticker = new Thread(this::tick, "gnap-progress");
        ticker.setDaemon(true);
        ticker.start();
      }
    }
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

  private synchronized void show() {
    if (latest != null && closed.getCount() > 0) {
      session.progress(
          (System.nanoTime() - start) / 1_000_000_000
              + " s, "
              + (started > 1 ? "solve " + started + ", " : "")
              + latest
              + " (Ctrl-C stops)");
    }
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    session.progress("");
  }
}
