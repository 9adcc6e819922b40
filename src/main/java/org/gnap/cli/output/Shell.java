package org.gnap.cli.output;

import java.util.stream.Collectors;

/** Command lines that a user can paste. */
public final class Shell {
  private Shell() {}

  public static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The command that started the session. */
  public static String command(Session session) {
    return "gnap " + session.arguments.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }
}
