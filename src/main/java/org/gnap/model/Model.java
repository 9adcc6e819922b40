package org.gnap.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gnap.analysis.PlanCheck;
import org.gnap.choice.ListView;
import org.gnap.choice.Plan;
import org.gnap.frontier.Presolve;
import org.gnap.ilp.Modelling;
import org.gnap.io.ReadOptions;
import org.gnap.io.file.InputFiles;
import org.gnap.mip.file.LpWriter;
import org.gnap.mip.file.ModelFile;
import org.gnap.mip.file.MpsWriter;
import org.gnap.mip.file.SolutionFile;
import org.gnap.problem.Gnap;
import org.gnap.problem.InfeasibleException;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Question;
import org.gnap.problem.Simplified;
import org.gnap.problem.Terms;
import org.gnap.problem.Undominated;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.reduction.binary.AllRowsIlp;
import org.gnap.reduction.tree.GnapToCladeIlp;
import org.gnap.search.Limits;
import org.gnap.search.Search;
import org.gnap.search.Start;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.text.CsvWriter;
import org.gnap.text.Figures;
import org.gnap.text.FileFaults;
import org.gnap.text.Names;
import org.gnap.text.OutputFile;

/**
 * The integer program of an instance and a question: the model that the ILP method solves without
 * presolve, with a column for each project. It is immutable, and the same input always gives the
 * same bytes.
 *
 * <pre>{@code
 * Model model = Model.of(instance, Question.maximise(budget));
 * model.write(Path.of("model.mps"));
 * BigDecimal value = model.verify(Path.of("model.sol")).value();
 * }</pre>
 */
public final class Model {
  /** The file formats of a model. */
  public enum Format {
    /** Free MPS, which always minimises. */
    MPS,
    /** The CPLEX LP format. */
    LP;

    /** The format that a file's ending names, before any .gz. */
    public static Optional<Format> of(Path file) {
      return Arrays.stream(values())
          .filter(format -> OutputFile.endsWith(file, "." + format.name().toLowerCase(Locale.ROOT)))
          .findFirst();
    }
  }

  /**
   * A column of the model, and what it stands for.
   *
   * @param name its name in the model's file
   * @param isInteger whether it must be a whole number
   * @param group the taxon or class, or the first of its type. Empty if there is none
   * @param row the project, item or action. Empty if there is none
   * @param meaning a few words on what its value says
   * @param groups that group and, where a column counts over a type, all the others of the type.
   *     Each has a row of the same cost and benefit. On a star, the longest edges come first
   */
  public record Variable(
      String name,
      boolean isInteger,
      String group,
      String row,
      String meaning,
      List<String> groups) {
    /** A column that stands for that group alone, or for none if it is empty. */
    public Variable(String name, boolean isInteger, String group, String row, String meaning) {
      this(name, isInteger, group, row, meaning, group.isEmpty() ? List.of() : List.of(group));
    }
  }

  /** Which model to build. Immutable: each {@code with} method returns a changed copy. */
  public static final class Options {
    /** Below this tolerance, the linear pieces are finer than solvers' own tolerances. */
    private static final double MIN_TOLERANCE = 1e-8;

    private final boolean presolve;
    private final boolean tangents;
    private final boolean binary;
    private final boolean allRows;
    private final double tolerance;

    private Options(
        boolean presolve, boolean tangents, boolean binary, boolean allRows, double tolerance) {
      this.allRows = allRows;
      this.presolve = presolve;
      this.tangents = tangents;
      this.binary = binary;
      this.tolerance = tolerance;
    }

    /** The full model, with type counting or clade patterns, and a tolerance of 1e-4. */
    public static Options standard() {
      return new Options(false, false, false, false, Modelling.DEFAULT_TOLERANCE);
    }

    /** Builds the small model that remains after presolve, which has the same optimum. */
    public Options withPresolve(boolean on) {
      return new Options(on, tangents, binary, allRows, tolerance);
    }

    /** On a tree, uses tangents at every vertex in place of clade patterns. */
    public Options withTangentFormulation(boolean on) {
      return new Options(presolve, on, binary, allRows, tolerance);
    }

    /** Uses one binary for each row in place of type counting or clade patterns. */
    public Options withBinaryFormulation(boolean on) {
      return new Options(presolve, tangents, on, allRows, tolerance);
    }

    /**
     * Gives every project, item and action a column, dominated or not, so that constraints can be
     * added to the model safely. No other model allows that. This takes the place of the other
     * formulations, and does not go with presolve.
     */
    public Options withAllRows(boolean on) {
      return new Options(presolve, tangents, binary, on, tolerance);
    }

    private Modelling modelling() {
      return new Modelling(presolve, Modelling.Style.of(tangents, binary), tolerance);
    }

    /** On a tree, how far the model may overvalue a plan, as a share of the tree's length. */
    public Options withTolerance(double share) {
      if (!(share >= MIN_TOLERANCE && share <= 1)) {
        throw new InputException("withTolerance must be from 1e-8 to 1");
      }
      return new Options(presolve, tangents, binary, allRows, share);
    }
  }

  private final Instance instance;
  private final Question question;
  private final Options options;
  private final Simplified simple;
  private final Formulation formulation;
  private final ModelFile file;

  private Model(Instance instance, Question question, Options options) {
    this.instance = instance;
    this.question = question;
    this.options = options;
    simple = instance.simplified().orElseThrow();
    formulation =
        options.allRows
            ? new AllRowsIlp(instance, question, options.tolerance, Limits.none())
            : formulate(Undominated.of(simple.instance()), question, options.modelling());
    file = new ModelFile(formulation.model());
  }

  private static Formulation formulate(Instance instance, Question question, Modelling modelling) {
    if (!modelling.presolve() || !instance.isPlain()) {
      return modelling.formulate(
          instance, question, OpenRows.affordable(instance.choices(), question), Limits.none());
    }
    Presolve presolve = Presolve.of(instance, question);
    OpenRows rows = new OpenRows(instance.choices(), presolve.rowLimits());
    Formulation formulation = modelling.formulate(instance, question, rows, Limits.none());
    formulation.refine(formulation.nearest(presolve.plan()));
    return formulation;
  }

  /** As {@link #of(Instance, Question, Options)}, with the standard options. */
  public static Model of(Instance instance, Question question) {
    return of(instance, question, Options.standard());
  }

  /**
   * Builds the model. No native library is loaded.
   *
   * @throws InfeasibleException if no plan fits the budget, or none reaches a target given alone.
   *     With actions or constraints, the model itself may be infeasible instead
   * @throws InputException if the model would be too large, or the options conflict
   */
  public static Model of(Instance instance, Question question, Options options) {
    if (options.allRows && options.presolve) {
      throw new InputException(
          "withPresolve(true) removes rows, so it does not go with withAllRows(true)");
    }
    Search search = new Search(instance, question, Limits.none(), 0);
    search.journal().credit(Method.ILP.label());
    if (!Start.offerTo(search) && instance.isPlain()) {
      throw new InfeasibleException(search.result());
    }
    Instance simple = instance.simplified().map(Simplified::instance).orElse(instance);
    if (search.isInfeasible() || !Start.offerTo(new Search(simple, question, Limits.none(), 0))) {
      throw new InfeasibleException(Solver.standard().solve(instance, question));
    }
    Optional<String> refusal =
        options.allRows
            ? Options.standard().modelling().refusal(instance)
            : options.modelling().refusal(Undominated.of(simple));
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    return new Model(instance, question, options);
  }

  /** A few words that name the formulation. */
  public String title() {
    return formulation.title();
  }

  /**
   * The columns, in the file's order. The last is fixed at 1 and carries the objective's constant.
   */
  public List<Variable> variables() {
    return new ListView<>(formulation.meanings().size() + 1, this::variable);
  }

  private Variable variable(int index) {
    if (index == formulation.meanings().size()) {
      return new Variable(
          file.constantName(), true, "", "", "fixed at 1; carries the objective's constant");
    }
    var column = formulation.model().variables().get(index);
    Formulation.Meaning meaning = formulation.meanings().get(index);
    return new Variable(
        column.name(),
        column.isInteger(),
        meaning.groups().isEmpty() ? "" : meaning.groups().get(0),
        meaning.row(),
        meaning.text(),
        meaning.groups());
  }

  /** The number of constraints. */
  public int constraints() {
    return formulation.model().rows();
  }

  /** The number of coefficients in the constraints. */
  public int nonzeros() {
    return formulation.model().nonzeros();
  }

  /** What a floating-point solver may get wrong in this model. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(file.warnings());
    if (options.presolve && !simple.instance().isPlain()) {
      warnings.add(
          0, "presolve needs one budget and no shared actions, so this is the full model.");
    }
    return List.copyOf(warnings);
  }

  /**
   * Warns that rows must not be added to the model, unless it has {@link Options#withAllRows all
   * rows}.
   */
  public List<String> notes() {
    return options.allRows
        ? List.of()
        : List.of(
            "This model is not for added rows of your own: it leaves out plans that others beat, so its optimum could then be wrong. For that, export with withAllRows(true).");
  }

  /**
   * The comments that start the file, less a clade model's advice on added rows, for which see
   * {@link #notes}. They say what its objective is, and in which units.
   */
  public List<String> header(Format format) {
    return comments(format).stream()
        .filter(line -> !line.equals(GnapToCladeIlp.OLD_ADVICE))
        .toList();
  }

  private List<String> comments(Format format) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "gnap: "
            + title()
            + (options.presolve && simple.instance().isPlain() ? ", after presolve." : "."));
    boolean minimisesCost = question.kind() == Question.Kind.MINIMISE;
    String onValue = format == Format.MPS ? "Minimises minus the value" : "Maximises the value";
    lines.add((minimisesCost ? "Minimises the cost" : onValue) + ", in the input's units.");
    if (question.kind() == Question.Kind.DECIDE) {
      lines.add("Has rows for both budget and target. If it is infeasible, the answer is no.");
    }
    lines.addAll(formulation.caveats());
    if (options.allRows) {
      lines.add("Holds every allowed plan, so rows of your own are safe.");
    } else if (!instance.isPlain()) {
      lines.add(
          "An action that is free, locked in or needed by one taxon is part of the projects' costs. Projects below a floor are left out.");
    }
    if (!minimisesCost) {
      lines.add(
          "The budget row counts cost in units of "
              + Figures.rounded(formulation.budgetUnit(), 15)
              + ".");
    }
    return List.copyOf(lines);
  }

  /**
   * Writes the model in the format that the file's ending names, and packs it if that is followed
   * by .gz. The file is written whole or not at all.
   *
   * @throws InputException if the ending names no format, or the file cannot be written
   */
  public void write(Path output) {
    Format format =
        Format.of(output)
            .orElseThrow(() -> new InputException(output + ": end the name in .mps or .lp"));
    OutputFile.write(output, out -> write(out, format));
  }

  /** Writes the model, and leaves the writer open. */
  public void write(Writer out, Format format) throws IOException {
    if (format == Format.MPS) {
      MpsWriter.write(file, comments(format), out);
    } else {
      LpWriter.write(file, comments(format), out);
    }
  }

  /**
   * Writes {@link #variables} as CSV. If some column counts over several taxa or classes, a last
   * field lists each column's, with semicolons between.
   *
   * @throws InputException if the file cannot be written
   */
  public void writeNames(Path output) {
    Terms terms = instance.terms();
    boolean hasTypes = variables().stream().anyMatch(variable -> variable.groups().size() > 1);
    List<String> headers =
        new ArrayList<>(List.of("column", terms.group(), terms.row(), "meaning"));
    if (hasTypes) {
      headers.add(terms.groups());
    }
    OutputFile.write(
        output,
        out -> {
          CsvWriter csv = new CsvWriter(out, headers.toArray(String[]::new));
          for (Variable variable : variables()) {
            csv.text(variable.name())
                .text(variable.group())
                .text(variable.row())
                .text(variable.meaning());
            if (hasTypes) {
              csv.text(String.join("; ", variable.groups()));
            }
            csv.endRow();
          }
        });
  }

  /** As {@link #verify(Path, ReadOptions)}, with the file's encoding detected. */
  public PlanCheck verify(Path solution) {
    return verify(solution, ReadOptions.standard());
  }

  /**
   * Reads a solution file of cbc, glpsol, lp_solve, HiGHS, SCIP or Gurobi, and checks its plan
   * against the question exactly. On a tree, the solution may be of either the clade or the tangent
   * model. With all rows, it may be of the model with rows added. A solution of any other model, or
   * a file that is cut off, is a fault of the check.
   *
   * @throws InputException if the file cannot be read
   */
  public PlanCheck verify(Path solution, ReadOptions reading) {
    try (BufferedReader text = new BufferedReader(InputFiles.text(solution, reading.settings()))) {
      Plan plan = decodeEither(SolutionFile.of(text, solution.toString()));
      if (!options.allRows) {
        plan = simple.back().apply(simple.instance().undominated().back().apply(plan));
      }
      return PlanCheck.of(instance, plan).against(question);
    } catch (SolutionFile.Refused refused) {
      String hint =
          refused.isOfOtherModel() && !options.allRows ? ", such as withAllRows(true)" : "";
      return PlanCheck.rejected(instance, refused.getMessage() + hint);
    } catch (IOException failure) {
      throw FileFaults.of(solution, failure);
    }
  }

  /** Decodes a solution of this model or, on a tree, of the other of clades and tangents. */
  private Plan decodeEither(SolutionFile solution) throws SolutionFile.Refused {
    try {
      return decode(solution);
    } catch (SolutionFile.Refused refused) {
      if (!refused.isOfOtherModel()
          || options.binary
          || options.allRows
          || !(instance instanceof Gnap gnap)
          || gnap.tree().isStar()) {
        throw refused;
      }
      try {
        return new Model(instance, question, options.withTangentFormulation(!options.tangents))
            .decode(solution);
      } catch (SolutionFile.Refused again) {
        throw again.isOfOtherModel() ? refused : again;
      }
    }
  }

  private Plan decode(SolutionFile solution) throws SolutionFile.Refused {
    return formulation.decode(solution.pointOf(file, options.allRows));
  }

  /** The title and the size. */
  @Override
  public String toString() {
    return title()
        + ": "
        + Names.count(variables().size(), "column", "columns")
        + ", "
        + Names.count(constraints(), "row", "rows")
        + ", "
        + Names.count(nonzeros(), "nonzero", "nonzeros");
  }
}
