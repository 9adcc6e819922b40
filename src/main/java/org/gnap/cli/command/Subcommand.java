package org.gnap.cli.command;

import java.io.IOException;
import org.gnap.cli.output.Exit;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.ResultJson;
import org.gnap.cli.output.Session;
import org.gnap.problem.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What all commands share. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /**
   * Returns the exit code.
   *
   * @throws IOException only if standard output cannot be written
   */
  public abstract int run(Session session) throws IOException;

  /** Says why a result has no plan, and returns the exit code. */
  static int noPlan(Session session, Result result, boolean json) throws IOException {
    session.tell(
        (result.status() == Result.Status.INFEASIBLE ? "gnap: infeasible. " : "gnap: no plan. ")
            + String.join(" ", ResultJson.notes(result)));
    if (json) {
      Json.print(session.out, out -> ResultJson.summary(out, result, result.method()));
    }
    return Exit.of(result);
  }
}
