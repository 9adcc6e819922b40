package org.gnap.problem;

/** The input or the request is at fault. The message names the place and the cause. */
public sealed class InputException extends RuntimeException permits InfeasibleException {
  private static final long serialVersionUID = 1;

  /** A fault described for the person who has to mend it. */
  public InputException(String message) {
    super(message);
  }

  /** A fault that another exception revealed. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
