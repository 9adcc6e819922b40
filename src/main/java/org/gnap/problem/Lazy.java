package org.gnap.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once for an instance, however many solves or threads ask for it. */
final class Lazy<T> {
  private @Nullable T value;

  /** If {@code work} throws, the next call tries again. */
  synchronized T get(Supplier<T> work) {
    if (value == null) {
      value = work.get();
    }
    return value;
  }

  synchronized boolean isKnown() {
    return value != null;
  }
}
