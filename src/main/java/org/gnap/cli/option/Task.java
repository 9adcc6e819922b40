package org.gnap.cli.option;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.cli.output.Session;
import org.gnap.cli.output.Shell;
import org.gnap.io.Input;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.report.Report;
import org.gnap.text.OutputFile;

/** What a command works on: the instance with its locks, and any budget and target. */
public record Task(
    Input input, Instance instance, Optional<BigFraction> budget, Optional<BigFraction> target) {

  /** Returns the question, if any. A floor or a constraint poses one without a budget. */
  public Optional<Question> question() {
    return budget.isEmpty() && target.isEmpty()
        ? Optional.of(Question.maximise()).filter(any -> instance.rules().restrict())
        : Optional.of(Question.of(budget.orElse(null), target.orElse(null)));
  }

  public Question requireQuestion() {
    return question().orElseThrow(() -> new InputException("give --budget, --target or both"));
  }

  /** Writes the report, with what it takes to run the command again. */
  public void writeReport(Report report, OutputFile file, Session session) {
    report
        .withInput(input)
        .withCommand(
            "gnap " + String.join(" ", session.arguments.stream().map(Shell::quote).toList()))
        .withOnlyNotes(session.notes())
        .write(file.path());
  }

  /** Returns the line of a text result that says what was read. */
  public String summaryLine() {
    return "Read: " + input.summary() + ".";
  }
}
