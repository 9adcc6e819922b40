package org.gnap.mip.file;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gnap.mip.LinearModel;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/**
 * The solution formats of cbc, glpsol (-o and -w), lp_solve, HiGHS (raw and pretty), SCIP and
 * Gurobi. All but glpsol's -w have a line for each column, or each nonzero one, with its name and
 * its value.
 */
final class SolutionText {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern ROW_NAME = Pattern.compile("[a-z]+(\\d{1,9})");

  /** Status lines, by the words with which each solver starts them. */
  private static final Pattern STATUS =
      Pattern.compile(
          "(?i)(c )?(status|solution status|model status):.*|.* - objective value.*|th(is|e) (problem|model) .*|no solution available|[a-z ]*(infeasible|unbounded)[a-z ]*|none");

  private static final Pattern INFEASIBLE = Pattern.compile("(?i)infeasible|empty");
  private static final Pattern UNSOLVED =
      Pattern.compile("(?i)unbounded|undefined|no (integer )?solution|^none$");
  private static final Pattern STARTS_COLUMNS =
      Pattern.compile("Actual values of the variables.*|# Columns.*|Columns|No\\. Column name.*");
  private static final Pattern ENDS_COLUMNS =
      Pattern.compile(
          "Actual values of the constraints.*|Dual value.*|# Rows.*|# Dual.*|# Basis.*|Rows|No\\. +Row name.*|Integer feasibility.*|Karush.*");

  private final ModelFile file;
  private final LinearModel model;
  private final String name;
  private final boolean mayBeExtended;
  private final ObjectIntHashMap<String> columns = new ObjectIntHashMap<>();

  /** The variables, and last the constant's column. */
  private final double[] values;

  private final BitSet given = new BitSet();
  private long line;
  private boolean amongColumns = true;
  private boolean pastDuals;
  private boolean listsAll;
  private boolean namesLast;
  private String awaitedEnd = "";
  private String wrappedName = "";
  private String stranger = "";
  private OptionalDouble statedObjective = OptionalDouble.empty();

  /**
   * @param mayBeExtended whether the model that was solved may have had rows added to it
   */
  SolutionText(ModelFile file, String name, boolean mayBeExtended) {
    this.mayBeExtended = mayBeExtended;
    this.file = file;
    this.name = name;
    model = file.model;
    values = new double[model.variables().size() + 1];
    for (int j = 0; j < model.variables().size(); j++) {
      columns.put(model.variables().get(j).name(), j);
    }
    columns.put(file.constantName, values.length - 1);
  }

  double[] read(List<String> lines) throws SolutionFile.Refused {
    for (String each : lines) {
      line++;
      if (!each.isEmpty()) {
        readLine(each);
      }
    }
    // The name of an added row may stand among the columns. The checksum still tells the model.
    if (!stranger.isEmpty() && !mayBeExtended) {
      throw otherModel("it has a column " + Names.quote(stranger));
    } else if (given.isEmpty()) {
      throw new SolutionFile.Refused(
          name
              + ": holds no values. It is cut off, or is no solution file of cbc, glpsol, lp_solve, HiGHS, SCIP or Gurobi");
    } else if (!given.get(values.length - 1)
        || !awaitedEnd.isEmpty()
        || (listsAll && given.cardinality() < values.length)) {
      throw new SolutionFile.Refused(
          name
              + ": is cut off: "
              + (awaitedEnd.isEmpty()
                  ? "some columns are missing. The last is " + file.constantName
                  : "it does not end with " + Names.quote(awaitedEnd)));
    }
    checkObjective();
    return Arrays.copyOf(values, values.length - 1);
  }

  private void readLine(String text) throws SolutionFile.Refused {
    List<String> words = List.of(BLANKS.split(text, -1));
    if (STATUS.matcher(text).matches()) {
      readStatus(text);
    } else if (text.equals(awaitedEnd)) {
      awaitedEnd = "";
    } else if (text.startsWith("s ") || (statedObjective.isPresent() && text.startsWith("j "))) {
      readNumbered(words);
    } else if (STARTS_COLUMNS.matcher(text).matches()) {
      amongColumns = !pastDuals;
      listsAll = text.startsWith("No.") || text.matches("# Columns \\d+");
      namesLast = text.equals("Columns");
      awaitedEnd = text.startsWith("No.") ? "End of output" : "";
    } else if (ENDS_COLUMNS.matcher(text).matches()) {
      amongColumns = false;
      pastDuals |= text.contains("Dual");
    } else if (amongColumns && statedObjective.isEmpty() && !text.startsWith("#")) {
      readNamed(words);
    }
  }

  private void readStatus(String text) throws SolutionFile.Refused {
    if (!pastDuals && INFEASIBLE.matcher(text).find()) {
      throw refusedHere(
          "the solver reports that the model is infeasible ("
              + Names.quote(text)
              + "), so there is no plan to check");
    } else if (!pastDuals && UNSOLVED.matcher(text).find()) {
      throw refusedHere(
          "the solver found no solution ("
              + Names.quote(text)
              + "). It stopped early, or the model is infeasible");
    }
  }

  /** glpsol -w: "s mip ROWS COLUMNS STATUS OBJECTIVE", and "j COLUMN VALUE". */
  private void readNumbered(List<String> words) throws SolutionFile.Refused {
    boolean isInteger = words.size() == (words.get(0).equals("s") ? 6 : 3);
    if (words.size() < 3 || (words.get(0).equals("s") && words.size() < 6)) {
      throw refusedHere("the line is cut off");
    }
    if (words.get(0).equals("s")) {
      double added = number(words.get(2)) - model.rows();
      if (added < 0 || (added > 0 && !mayBeExtended) || number(words.get(3)) != values.length) {
        throw otherModel(
            "it has "
                + words.get(2)
                + " rows and "
                + words.get(3)
                + " columns, not "
                + model.rows()
                + " and "
                + values.length);
      }
      statedObjective = OptionalDouble.of(number(words.get(words.size() - 1)));
      listsAll = true;
      awaitedEnd = "e o f";
      return;
    }
    double column = number(words.get(1));
    if (column < 1 || column > values.length) {
      throw refusedHere("there is no column " + words.get(1));
    }
    set((int) column - 1, words.get(isInteger ? 2 : 3));
  }

  private void readNamed(List<String> words) throws SolutionFile.Refused {
    List<String> numbers = words.stream().filter(word -> NUMBER.matcher(word).matches()).toList();
    if (namesLast) {
      // HiGHS's table: index, status, lower, upper, value, and last the name.
      if (numbers.size() >= 4) {
        take(words.get(words.size() - 1), numbers.get(3));
      }
      return;
    }
    int at = words.get(0).equals("**") ? 1 : 0;
    boolean isIndexed =
        wrappedName.isEmpty() && words.size() > at + 1 && NUMBER.matcher(words.get(at)).matches();
    String column =
        wrappedName.isEmpty()
            ? words.get(Math.min(words.size() - 1, at + (isIndexed ? 1 : 0)))
            : wrappedName;
    int value = isIndexed ? 1 : 0;
    // glpsol puts the value after a long name on the next line.
    wrappedName = isIndexed && words.size() == 2 ? column : "";
    if (numbers.size() > value
        && (columns.containsKey(column)
            || ((isIndexed || words.size() == 2 || words.get(words.size() - 1).startsWith("(obj"))
                && column.matches("\\w+")
                && !column.equals("Objective")))) {
      take(column, numbers.get(value));
    } else if (columns.containsKey(column) && wrappedName.isEmpty()) {
      throw refusedHere(column + " has no value. Is the file cut off?");
    }
  }

  private void take(String column, String value) throws SolutionFile.Refused {
    Matcher row = ROW_NAME.matcher(column);
    if (columns.containsKey(column)) {
      set(columns.get(column), value);
    } else if (column.startsWith(ModelFile.CONSTANT_PREFIX)) {
      throw otherModel("its checksum column is " + column + ", not " + file.constantName);
    } else if (stranger.isEmpty()
        && !(row.matches()
            && Integer.parseInt(row.group(1)) < model.rows()
            && model.rowName(Integer.parseInt(row.group(1))).equals(column))) {
      stranger = column;
    }
  }

  private void set(int column, String value) throws SolutionFile.Refused {
    values[column] = number(value);
    given.set(column);
  }

  private double number(String word) throws SolutionFile.Refused {
    if (!NUMBER.matcher(word).matches() || !Double.isFinite(Double.parseDouble(word))) {
      throw refusedHere(Names.quote(word) + " is not a number");
    }
    return Double.parseDouble(word);
  }

  /** A file without names shows which model it solves only by its size and its objective. */
  private void checkObjective() throws SolutionFile.Refused {
    LinearModel.Objective objective = model.objective();
    double computed =
        Math.abs(
            objective.constant().doubleValue()
                + objective.unit().doubleValue() * objective.terms().value(values));
    if (statedObjective.isPresent()
        && Math.abs(Math.abs(statedObjective.getAsDouble()) - computed) > 1e-6 * computed + 1e-9) {
      throw otherModel(
          "its objective is "
              + ModelFile.number(statedObjective.getAsDouble())
              + ", and its values give "
              + Figures.rounded(computed, 10)
              + " here");
    }
  }

  private SolutionFile.Refused otherModel(String sign) {
    return new SolutionFile.Refused(
        name
            + ": solves another model: "
            + sign
            + ". Verify it with the same input and options as the export",
        true);
  }

  private SolutionFile.Refused refusedHere(String reason) {
    return new SolutionFile.Refused(name + ", line " + line + ": " + reason);
  }
}
