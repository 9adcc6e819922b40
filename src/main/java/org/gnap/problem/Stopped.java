package org.gnap.problem;

/** Unwinds a method that cannot go on. What it had found stays in its {@link Search}. */
@Internal
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason completes the sentence "Stopped early: ...". */
  public Stopped(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
