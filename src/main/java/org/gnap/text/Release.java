package org.gnap.text;

import java.util.Objects;

/** The release that is running. */
public final class Release {
  private Release() {}

  /** Returns the program's name and version, as in "gnap 0.1.0". */
  public static String name() {
    return "gnap "
        + Objects.requireNonNullElse(
            Release.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
