package org.gnap.mip.backend;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.gnap.search.Limits;

/** Stops a native solver when the limits are reached. Native code ignores Java's interrupts. */
final class Watchdog {
  private static final long POLL_MILLISECONDS = 20;

  private Watchdog() {}

  /** Runs {@code solve}. The stop is repeated, since a solver that has not started misses it. */
  static <T> T watch(Limits limits, Runnable stop, Supplier<T> solve) {
    CountDownLatch finished = new CountDownLatch(1);
    Thread watcher =
        new Thread(
            () -> {
              try {
                while (!finished.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                  synchronized (finished) {
                    if (limits.isReached() && finished.getCount() > 0) {
                      stop.run();
                    }
                  }
                }
              } catch (InterruptedException unexpected) {
                Thread.currentThread().interrupt();
              }
            },
            "gnap-watchdog");
    watcher.setDaemon(true);
    watcher.start();
    try {
      return solve.get();
    } finally {
      // The caller may free the solver next, so no stop may still be under way.
      synchronized (finished) {
        finished.countDown();
      }
    }
  }
}
