package org.gnap.cli.output;

/** Command lines that a user can paste. */
public final class Shell {
  private Shell() {}

  public static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
