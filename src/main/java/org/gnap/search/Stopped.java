package org.gnap.search;

import com.carrotsearch.hppc.BufferAllocationException;
import java.util.Optional;
import java.util.function.Supplier;

/** Unwinds a method that cannot go on. What it had found stays in its {@link Search}. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the frontier method only used up its effort, and might finish if given more. */
  public final boolean isStall;

  /** The reason completes the sentence "Stopped early: ...". */
  public Stopped(String reason) {
    this(reason, false);
  }

  private Stopped(String reason, boolean isStall) {
    super(reason, null, false, false);
    this.isStall = isStall;
  }

  /** The frontier method has used up the effort that it was given. */
  public static Stopped stall() {
    return new Stopped("the frontier stalled", true);
  }

  /** Does the work, and returns false if that ends in a {@link #stall}. */
  public static boolean finishes(Runnable work) {
    return unlessStalled(
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  /** The work's result, unless it ends in a {@link #stall}. */
  public static <T> Optional<T> unlessStalled(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Stopped stopped) {
      if (!stopped.isStall) {
        throw stopped;
      }
      return Optional.empty();
    }
  }

  /** Does the work, and returns a sentence on why it stopped or ran out of memory, if it did. */
  public static Optional<String> whyUnfinished(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (Stopped stopped) {
      return Optional.of(stopped.reason() + ".");
    } catch (OutOfMemoryError | BufferAllocationException full) {
      return Optional.of(Limits.outOfMemory());
    }
  }

  /** A method's tables have reached {@link Limits#memory}. */
  public static Stopped outOfMemory() {
    return new Stopped(
        "the frontier filled its half of the memory (-Xmx, for java or in GNAP_JAVA_OPTS, sets the whole)");
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
