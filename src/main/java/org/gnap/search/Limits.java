package org.gnap.search;

import java.util.function.BooleanSupplier;

/** When a run must end, and how much memory it may use. The clock starts at creation. */
public final class Limits {
  /** Steps between two checks: a fraction of a millisecond's work. */
  private static final int STEPS_PER_CHECK = 1 << 14;

  private final long start = System.nanoTime();
  private final double seconds;
  private final BooleanSupplier cancelled;
  private long work;

  /** {@code seconds} may be infinite. */
  public Limits(double seconds, BooleanSupplier cancelled) {
    this.seconds = seconds;
    this.cancelled = cancelled;
  }

  public static Limits none() {
    return new Limits(Double.POSITIVE_INFINITY, () -> false);
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  public double remainingSeconds() {
    return seconds - elapsedSeconds();
  }

  public boolean isReached() {
    return cancelled.getAsBoolean() || remainingSeconds() <= 0;
  }

  /** Throws {@link Stopped} if the run must end. Takes about 30 nanoseconds. */
  public void check() {
    if (isReached()) {
      throw new Stopped(remainingSeconds() <= 0 ? "the time limit was reached" : "interrupted");
    }
  }

  /**
   * Counts {@code steps} of an inner loop, each of some nanoseconds, and now and then makes a
   * {@link #check}. Only the thread that solves may call it.
   */
  public void spend(long steps) {
    long before = work;
    work += steps;
    if (work / STEPS_PER_CHECK != before / STEPS_PER_CHECK) {
      check();
    }
  }

  /** The steps spent so far. Unlike seconds, they are the same on every machine. */
  public long work() {
    return work;
  }

  /** What to tell a user whose run needs more memory. */
  public static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String option = "-Xmx" + (megabytes / 256 + 1) + "g";
    return "out of memory with a heap of %s MB. Give Java more, as in java %s or GNAP_JAVA_OPTS=%s."
        .formatted(megabytes, option, option);
  }

  /** The bytes that one method's tables may take. */
  public static long memory() {
    return Runtime.getRuntime().maxMemory() / 2;
  }
}
