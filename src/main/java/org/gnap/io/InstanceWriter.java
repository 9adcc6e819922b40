package org.gnap.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.problem.Terms;
import org.gnap.text.CsvWriter;

/** Writes instances with exact numbers, in the forms that the readers take. */
@Internal
public final class InstanceWriter {
  private InstanceWriter() {}

  /** Writes the table of projects or items. */
  public static void table(Instance instance, Writer out) throws IOException {
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    boolean counted =
        IntStream.range(0, choices.groups()).anyMatch(group -> choices.count(group) > 1);
    CsvWriter csv =
        counted
            ? new CsvWriter(out, terms.group(), terms.row(), "cost", terms.benefit(), "count")
            : new CsvWriter(out, terms.group(), terms.row(), "cost", terms.benefit());
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        csv.text(choices.groupName(group))
            .text(choices.rowName(row))
            .number(choices.costs().text(row))
            .number(choices.benefits().text(row));
        if (counted) {
          csv.number(choices.count(group));
        }
        csv.endRow();
      }
    }
  }

  /** Writes the JSON instance, one row to a line. */
  public static void json(Instance instance, Question question, String description, Writer out)
      throws IOException {
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    out.write(
        "{\n  \"version\": "
            + InstanceJson.VERSION
            + ",\n  \"problem\": \""
            + (instance instanceof Mckp ? "mckp" : "gnap")
            + "\",\n  \"description\": "
            + string(description)
            + ",\n");
    out.write(
        question
            .budget()
            .map(budget -> "  \"budget\": " + number(Exact.text(budget)) + ",\n")
            .orElse(""));
    out.write(
        question
            .target()
            .map(target -> "  \"target\": " + number(Exact.text(target)) + ",\n")
            .orElse(""));
    if (instance instanceof Gnap gnap) {
      StringBuilder newick = new StringBuilder();
      Newick.write(gnap.tree(), newick);
      out.write("  \"tree\": " + string(newick) + ",\n");
    }
    out.write("  \"" + terms.row() + "s\": [");
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        out.write(
            (row == 0 ? "\n" : ",\n")
                + "    {\""
                + terms.group()
                + "\": "
                + string(choices.groupName(group))
                + ", \""
                + terms.row()
                + "\": "
                + string(choices.rowName(row)));
        out.write(
            ", \"cost\": "
                + number(choices.costs().text(row))
                + ", \""
                + terms.benefit()
                + "\": "
                + number(choices.benefits().text(row)));
        out.write(choices.count(group) > 1 ? ", \"count\": " + choices.count(group) + "}" : "}");
      }
    }
    out.write("\n  ]\n}\n");
  }

  private static String string(CharSequence text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private static String number(String exact) {
    return exact.indexOf('/') < 0 ? exact : '"' + exact + '"';
  }
}
