package org.gnap.search;

/** Unwinds a method that cannot go on. What it had found stays in its {@link Search}. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason completes the sentence "Stopped early: ...". */
  public Stopped(String reason) {
    super(reason, null, false, false);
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
