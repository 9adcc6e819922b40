package org.gnap.io.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.choice.Actions;
import org.gnap.choice.Attributes;
import org.gnap.choice.Choices;
import org.gnap.io.InstanceJson;
import org.gnap.io.Newick;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Mckp;
import org.gnap.problem.Objective;
import org.gnap.problem.Question;
import org.gnap.problem.Result;
import org.gnap.problem.Rules;
import org.gnap.problem.Terms;
import org.gnap.text.CsvWriter;

/** Writes instances with exact numbers, in the forms that the readers take. */
@Internal
public final class InstanceWriter {
  private InstanceWriter() {}

  /** Writes the projects or items as CSV. Unless the instance is plain, own columns follow. */
  public static void table(Instance instance, Writer out) throws IOException {
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    boolean counted =
        IntStream.range(0, choices.groups()).anyMatch(group -> choices.count(group) > 1);
    boolean hasNeeds = !instance.actions().isEmpty();
    List<String> headers =
        new ArrayList<>(List.of(terms.group(), terms.row(), "cost", terms.benefit()));
    if (counted || hasNeeds) {
      headers.add(counted ? "count" : "needs");
    }
    List<Attributes> tables = instance.isPlain() ? List.of() : choices.details().tables();
    headers.addAll(ownColumns(tables, 0).keySet());
    CsvWriter csv = new CsvWriter(out, headers.toArray(String[]::new));
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        csv.text(choices.groupName(group))
            .text(choices.rowName(row))
            .number(choices.costs().text(row))
            .number(choices.benefits().text(row));
        if (counted) {
          csv.number(choices.count(group));
        } else if (hasNeeds) {
          csv.text(needs(choices, row).collect(Collectors.joining(";")));
        }
        for (String text : ownColumns(tables, row).values()) {
          csv.text(text);
        }
        csv.endRow();
      }
    }
  }

  public static void actions(Instance instance, Writer out) throws IOException {
    CsvWriter csv = new CsvWriter(out, "action", "cost");
    for (Result.Action action : instance.actions()) {
      csv.text(action.name()).number(action.cost()).endRow();
    }
  }

  private static Stream<String> needs(Choices choices, int row) {
    return Arrays.stream(choices.details().needs(row)).mapToObj(choices.details().actions()::name);
  }

  /** Returns the texts of row or action {@code index} in the user's own columns, by header. */
  private static Map<String, String> ownColumns(List<Attributes> tables, int index) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Attributes table : tables) {
      table.columns().forEach(column -> texts.put(column.header(), table.text(column, index)));
    }
    return texts;
  }

  /** Writes the JSON instance, one row to a line, in the oldest version that holds it. */
  public static void json(Instance instance, Question question, String description, Writer out)
      throws IOException {
    Choices choices = instance.choices();
    Rules rules = instance.rules();
    boolean isVersion2 = !instance.isPlain() || rules.objective() != Objective.DIVERSITY;
    out.write("{\n  \"version\": " + (isVersion2 ? InstanceJson.VERSION : 1) + ",\n");
    field("problem", Optional.of(string(instance instanceof Mckp ? "mckp" : "gnap")), out);
    field("description", Optional.of(string(description)), out);
    field("budget", question.budget().map(budget -> number(Exact.text(budget))), out);
    field("target", question.target().map(target -> number(Exact.text(target))), out);
    field(
        "objective",
        Optional.of(rules.objective())
            .filter(each -> each != Objective.DIVERSITY)
            .map(each -> string(each.name().toLowerCase(Locale.ROOT))),
        out);
    field("threshold", rules.threshold().map(InstanceWriter::string), out);
    field("floor", rules.floor().map(InstanceWriter::string), out);
    field(
        "constraints",
        jsonArray(rules.constraints().stream().map(InstanceWriter::string).toList()),
        out);
    if (instance instanceof Gnap gnap) {
      StringBuilder newick = new StringBuilder();
      Newick.write(isVersion2 ? gnap.phylogeny() : gnap.tree(), newick);
      field("tree", Optional.of(string(newick)), out);
    }
    field("actions", jsonArray(actions(choices)), out);
    out.write("  \"" + instance.terms().row() + "s\": [");
    for (int group = 0; group < choices.groups(); group++) {
      for (int row = choices.first(group); row < choices.end(group); row++) {
        out.write(
            (row == 0 ? "\n" : ",\n")
                + "    {"
                + rowFields(instance, group, row)
                + (isVersion2 ? version2Fields(instance, group, row) : "")
                + "}");
      }
    }
    out.write("\n  ]\n}\n");
  }

  private static void field(String key, Optional<String> value, Writer out) throws IOException {
    out.write(value.map(text -> "  " + string(key) + ": " + text + ",\n").orElse(""));
  }

  private static Optional<String> jsonArray(List<String> elements) {
    return elements.isEmpty()
        ? Optional.empty()
        : Optional.of("[\n    " + String.join(",\n    ", elements) + "\n  ]");
  }

  private static List<String> actions(Choices choices) {
    Actions actions = choices.details().actions();
    BitSet lockedIn = actions.lockedIn();
    return IntStream.range(0, actions.count())
        .mapToObj(
            action ->
                "{\"action\": "
                    + string(actions.name(action))
                    + ", \"cost\": "
                    + number(Exact.text(choices.costs().unit().multiply(actions.cost(action))))
                    + (lockedIn.get(action) ? ", \"lock\": \"in\"" : "")
                    + columnsField(ownColumns(List.of(actions.attributes()), action))
                    + "}")
        .toList();
  }

  private static String rowFields(Instance instance, int group, int row) {
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    return "\""
        + terms.group()
        + "\": "
        + string(choices.groupName(group))
        + ", \""
        + terms.row()
        + "\": "
        + string(choices.rowName(row))
        + ", \"cost\": "
        + number(choices.costs().text(row))
        + ", \""
        + terms.benefit()
        + "\": "
        + number(choices.benefits().text(row))
        + (choices.count(group) > 1 ? ", \"count\": " + choices.count(group) : "");
  }

  /** Returns a row's weight, needs and own columns. Version 1 adds a weight to its tip's edge. */
  private static String version2Fields(Instance instance, int group, int row) {
    Choices choices = instance.choices();
    Map<String, String> columns = ownColumns(choices.details().tables(), row);
    String weight = "";
    if (instance instanceof Gnap gnap) {
      if (gnap.isWeighted() && gnap.weights().get(group).isPresent()) {
        weight = ", \"weight\": " + number(Exact.text(gnap.weights().get(group).orElseThrow()));
      }
      if (!gnap.categories().isEmpty()) {
        columns.put("category", gnap.categories().get(group));
      }
    }
    String needs =
        needs(choices, row).map(InstanceWriter::string).collect(Collectors.joining(", "));
    return weight + (needs.isEmpty() ? "" : ", \"needs\": [" + needs + "]") + columnsField(columns);
  }

  private static String columnsField(Map<String, String> texts) {
    String pairs =
        texts.entrySet().stream()
            .map(each -> string(each.getKey()) + ": " + numberOrString(each.getValue()))
            .collect(Collectors.joining(", "));
    return pairs.isEmpty() ? "" : ", \"columns\": {" + pairs + "}";
  }

  private static String numberOrString(String text) {
    return text.matches("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?") ? text : string(text);
  }

  private static String string(CharSequence text) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private static String number(String exact) {
    return exact.indexOf('/') < 0 ? exact : '"' + exact + '"';
  }
}
