package org.gnap.cli;

import java.util.stream.Collectors;

/** Command lines that a user can paste. */
final class Shell {
  private Shell() {}

  static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The command that started the session. */
  static String command(Session session) {
    return "gnap " + session.arguments.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }
}
