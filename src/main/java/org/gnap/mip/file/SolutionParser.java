package org.gnap.mip.file;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gnap.mip.LinearModel;
import org.gnap.mip.file.SolutionFile.Refused;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/**
 * Parses the solution formats of cbc, glpsol (-o and -w), lp_solve, HiGHS (raw and pretty), SCIP
 * and Gurobi. All but glpsol's -w have a line for each column, or each nonzero one, with its name
 * and its value.
 */
final class SolutionParser {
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

  /** The value of each variable, and last that of the constant column. */
  private final double[] values;

  private final BitSet hasValue = new BitSet();
  private long lineNumber;
  private boolean inColumnSection = true;
  private boolean afterDualHeading;
  private boolean listsEveryColumn;
  private boolean nameEndsLine;
  private String awaitedLastLine = "";
  private String wrappedColumnName = "";
  private String firstUnknownName = "";
  private OptionalDouble statedObjective = OptionalDouble.empty();

  SolutionParser(ModelFile file, String name, boolean mayBeExtended) {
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

  double[] read(List<String> lines) throws Refused {
    for (String each : lines) {
      lineNumber++;
      if (!each.isEmpty()) {
        readLine(each);
      }
    }
    // In an extended model an unknown name may be an added row. The checksum still identifies it.
    if (!firstUnknownName.isEmpty() && !mayBeExtended) {
      throw otherModel("it has a column " + Names.quote(firstUnknownName));
    } else if (hasValue.isEmpty()) {
      throw new Refused(
          name
              + ": holds no values. It is cut off, or is no solution file of cbc, glpsol, lp_solve, HiGHS, SCIP or Gurobi");
    } else if (!hasValue.get(values.length - 1)
        || !awaitedLastLine.isEmpty()
        || (listsEveryColumn && hasValue.cardinality() < values.length)) {
      String evidence =
          awaitedLastLine.isEmpty()
              ? "some columns are missing. The last is " + file.constantName
              : "it does not end with " + Names.quote(awaitedLastLine);
      throw new Refused(name + ": is cut off: " + evidence);
    }
    checkObjective();
    return Arrays.copyOf(values, values.length - 1);
  }

  private void readLine(String text) throws Refused {
    List<String> words = List.of(BLANKS.split(text, -1));
    if (STATUS.matcher(text).matches()) {
      readStatus(text);
    } else if (text.equals(awaitedLastLine)) {
      awaitedLastLine = "";
    } else if (text.startsWith("s ")) {
      readGlpsolSummary(words);
    } else if (statedObjective.isPresent() && text.startsWith("j ")) {
      readGlpsolColumn(words);
    } else if (STARTS_COLUMNS.matcher(text).matches()) {
      inColumnSection = !afterDualHeading;
      listsEveryColumn = text.startsWith("No.") || text.matches("# Columns \\d+");
      nameEndsLine = text.equals("Columns");
      awaitedLastLine = text.startsWith("No.") ? "End of output" : "";
    } else if (ENDS_COLUMNS.matcher(text).matches()) {
      inColumnSection = false;
      afterDualHeading |= text.contains("Dual");
    } else if (inColumnSection && statedObjective.isEmpty() && !text.startsWith("#")) {
      readNamed(words);
    }
  }

  private void readStatus(String text) throws Refused {
    if (!afterDualHeading && INFEASIBLE.matcher(text).find()) {
      throw refusedHere(
          "the solver reports that the model is infeasible ("
              + Names.quote(text)
              + "), so there is no plan to check");
    } else if (!afterDualHeading && UNSOLVED.matcher(text).find()) {
      throw refusedHere(
          "the solver found no solution ("
              + Names.quote(text)
              + "). It stopped early, or the model is infeasible");
    }
  }

  /** Reads "s mip ROWS COLUMNS STATUS OBJECTIVE" of glpsol -w. */
  private void readGlpsolSummary(List<String> words) throws Refused {
    requireWords(words, 6);
    double addedRows = number(words.get(2)) - model.rows();
    if (addedRows < 0
        || (addedRows > 0 && !mayBeExtended)
        || number(words.get(3)) != values.length) {
      String size = words.get(2) + " rows and " + words.get(3) + " columns";
      throw otherModel("it has " + size + ", not " + model.rows() + " and " + values.length);
    }
    statedObjective = OptionalDouble.of(number(words.get(words.size() - 1)));
    listsEveryColumn = true;
    awaitedLastLine = "e o f";
  }

  /** Reads "j COLUMN VALUE" of glpsol -w. A solution of the LP has a status before the value. */
  private void readGlpsolColumn(List<String> words) throws Refused {
    requireWords(words, 3);
    double column = number(words.get(1));
    if (column < 1 || column > values.length) {
      throw refusedHere("there is no column " + words.get(1));
    }
    set((int) column - 1, words.get(words.size() == 3 ? 2 : 3));
  }

  private void requireWords(List<String> words, int minWords) throws Refused {
    if (words.size() < minWords) {
      throw refusedHere("the line is cut off");
    }
  }

  /** Reads a line with the name and the value of a column, perhaps after its index. */
  private void readNamed(List<String> words) throws Refused {
    List<String> numbers = words.stream().filter(word -> NUMBER.matcher(word).matches()).toList();
    if (nameEndsLine) {
      // HiGHS's table: index, status, lower, upper, value, and last the name.
      if (numbers.size() >= 4) {
        setByName(words.get(words.size() - 1), numbers.get(3));
      }
      return;
    }
    int firstWord = words.get(0).equals("**") ? 1 : 0;
    boolean isIndexed =
        wrappedColumnName.isEmpty()
            && words.size() > firstWord + 1
            && NUMBER.matcher(words.get(firstWord)).matches();
    String column =
        wrappedColumnName.isEmpty()
            ? words.get(Math.min(words.size() - 1, firstWord + (isIndexed ? 1 : 0)))
            : wrappedColumnName;
    int valueIndex = isIndexed ? 1 : 0;
    // glpsol puts the value after a long name on the next line.
    wrappedColumnName = isIndexed && words.size() == 2 ? column : "";
    if (numbers.size() > valueIndex
        && (columns.containsKey(column)
            || ((isIndexed || words.size() == 2 || words.get(words.size() - 1).startsWith("(obj"))
                && column.matches("\\w+")
                && !column.equals("Objective")))) {
      setByName(column, numbers.get(valueIndex));
    } else if (columns.containsKey(column) && wrappedColumnName.isEmpty()) {
      throw refusedHere(column + " has no value. Is the file cut off?");
    }
  }

  /** Stores a column's value. Any other name is remembered, unless it is a row of the model. */
  private void setByName(String column, String value) throws Refused {
    Matcher row = ROW_NAME.matcher(column);
    if (columns.containsKey(column)) {
      set(columns.get(column), value);
    } else if (column.startsWith(ModelFile.CONSTANT_PREFIX)) {
      throw otherModel("its checksum column is " + column + ", not " + file.constantName);
    } else if (firstUnknownName.isEmpty()
        && !(row.matches()
            && Integer.parseInt(row.group(1)) < model.rows()
            && model.rowName(Integer.parseInt(row.group(1))).equals(column))) {
      firstUnknownName = column;
    }
  }

  private void set(int column, String value) throws Refused {
    values[column] = number(value);
    hasValue.set(column);
  }

  private double number(String word) throws Refused {
    if (!NUMBER.matcher(word).matches() || !Double.isFinite(Double.parseDouble(word))) {
      throw refusedHere(Names.quote(word) + " is not a number");
    }
    return Double.parseDouble(word);
  }

  /** Checks the objective, by which a file without column names (glpsol -w) shows its model. */
  private void checkObjective() throws Refused {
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

  private Refused otherModel(String evidence) {
    return new Refused(
        name
            + ": solves another model: "
            + evidence
            + ". Verify it with the same input and options as the export",
        true);
  }

  private Refused refusedHere(String reason) {
    return new Refused(name + ", line " + lineNumber + ": " + reason);
  }
}
