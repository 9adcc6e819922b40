package org.gnap.cli.command;

import java.io.IOException;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Json;
import org.gnap.cli.output.ResultJson;
import org.gnap.cli.output.Session;
import org.gnap.problem.InputException;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command. Picocli fills in a subclass's fields, and {@code Main} then runs it. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /**
   * Runs the command and returns its exit code.
   *
   * @throws IOException only if standard output cannot be written
   */
  public abstract int run(Session session) throws IOException;

  /** Returns an option's number, or refuses it unless it is from 1 to {@code max}. */
  static long requireInRange(String option, long number, long max) {
    if (number < 1 || number > max) {
      throw new InputException(option + " must be from 1 to " + Figures.grouped(max));
    }
    return number;
  }

  /** Says why a result has no plan, and returns the exit code. */
  static int noPlan(Session session, Result result, boolean json) throws IOException {
    session.tell(
        (result.status() == Result.Status.INFEASIBLE ? "gnap: infeasible. " : "gnap: no plan. ")
            + String.join(" ", ResultJson.notes(result)));
    if (json) {
      Json.print(session.out, out -> ResultJson.summary(out, result, result.method()));
    }
    return ExitCode.of(result);
  }

  /** Says that an instance was written to {@code files}, and with which question. */
  static void printWritten(Session session, String files, Question question, boolean json)
      throws IOException {
    if (json) {
      Json.print(session.out, out -> Json.question(out, question));
    } else {
      session.line("Wrote " + files + ", with " + question + ".");
    }
  }
}
