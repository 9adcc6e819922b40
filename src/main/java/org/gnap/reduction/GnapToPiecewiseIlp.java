package org.gnap.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;

/**
 * GNAP on any tree, as a piecewise-linear relaxation whose optimum is a proven upper bound.
 *
 * <p>There is a binary for each project. A taxon's own edge is linear in them. For an inner vertex,
 * s is the sum of its children's s, and y = 1 - exp(-s) is concave, so it lies below its tangents.
 * See {@link OpenClade} for y and s. Taxa without a choice are folded into constants.
 */
public final class GnapToPiecewiseIlp extends Formulation {
  /** The resolution of y and s in an integer solver. */
  private static final int BITS = 28;

  private final Gnap gnap;
  private final double tolerance;

  /** A risk or a term below this is taken at its best, which raises the bound by as little. */
  private final double negligible;

  private final int[] cheapestRows;

  /** Each row's binary, or -1. */
  private final int[] binaryOfRow;

  private final List<OpenClade> clades = new ArrayList<>();
  private final Sum constant = Sum.create();

  /**
   * The model of the plans that take no row whose limit is 0.
   *
   * @param tolerance the objective exceeds a plan's value by at most this share of the tree's
   *     length
   */
  public GnapToPiecewiseIlp(
      Gnap gnap, Question question, long[] rowLimits, double tolerance, boolean countCosts) {
    super(gnap, question);
    this.gnap = gnap;
    this.tolerance = tolerance;
    negligible = Math.min(1e-7, tolerance / 1000);
    binaryOfRow = new int[choices.rows()];
    Arrays.fill(binaryOfRow, -1);
    cheapestRows = new int[choices.groups()];
    Arrays.setAll(cheapestRows, taxon -> allowed(taxon, rowLimits)[0]);
    addClades(rowLimits);
    Expression value = Expression.real();
    for (OpenClade clade : clades) {
      for (int i = 0; i < clade.yVariables.length; i++) {
        value.plus(clade.weight * clade.yPerUnit[i], clade.yVariables[i]);
      }
      if (!clade.children.isEmpty() && clade.maxS == OpenClade.MAX_S) {
        constant.add(clade.weight * Math.exp(-OpenClade.MAX_S));
      }
    }
    ask(value, constant.getAsDouble(), countCosts);
  }

  private void addClades(long[] rowLimits) {
    Tree tree = gnap.tree();
    double[] survival = gnap.evaluator().survival(Plan.of(cheapestRows));
    boolean[] earns = new boolean[tree.vertices()];
    for (int v = tree.root() - 1; v >= 0; v--) {
      earns[v] =
          (earns[tree.parent(v)] || tree.length(v) > 0)
              && (tree.isTip(v) || 1 - survival[v] > negligible);
    }
    Map<Integer, List<OpenClade>> openBelow = new HashMap<>();
    int lastTaxon = 0;
    for (int v = 0; v < tree.root(); v++) {
      lastTaxon = tree.isTip(v) ? tree.taxonAt(v) : lastTaxon;
      List<OpenClade> below =
          tree.isTip(v)
              ? oneProject(tree.taxonAt(v), rowLimits)
              : Objects.requireNonNullElse(openBelow.remove(v), List.of());
      constant.add(tree.length(v) * (earns[v] ? survival[v] : 1));
      if (earns[v] && !below.isEmpty()) {
        OpenClade clade =
            below.size() == 1
                ? below.get(0)
                : addVertex(v, tree.name(lastTaxon), below, 1 - survival[v]);
        clade.weight += tree.length(v) * (1 - survival[v]);
        openBelow.computeIfAbsent(tree.parent(v), parent -> new ArrayList<>()).add(clade);
      }
    }
  }

  /** A taxon's binaries sum to 1. Returns its clade, unless it has nothing to gain. */
  private List<OpenClade> oneProject(int taxon, long[] rowLimits) {
    int[] rows = allowed(taxon, rowLimits);
    if (rows.length == 1) {
      spending.fixed(choices.cost(rows[0]), 1);
      return List.of();
    }
    Expression chosen = Expression.whole();
    for (int row : rows) {
      binaryOfRow[row] =
          add(
              Variable.integer("x" + taxon + "_" + (row - choices.first(taxon)), 0, 1),
              choices.groupName(taxon),
              choices.rowName(row),
              "1 if the taxon gets this project");
      chosen.plus(1, binaryOfRow[row]);
      spending.add(choices.cost(row), binaryOfRow[row]);
    }
    model.add("taxon", chosen, LinearModel.Sense.EQUAL, 1);
    OpenClade clade =
        new OpenClade(
            Arrays.stream(rows).map(row -> binaryOfRow[row]).toArray(),
            Arrays.stream(rows).mapToDouble(gnap::survival).toArray());
    clades.add(clade);
    return clade.maxY > 0 ? List.of(clade) : List.of();
  }

  private OpenClade addVertex(int v, String last, List<OpenClade> children, double risk) {
    OpenClade clade = new OpenClade(children);
    clade.yPerUnit = new double[] {unit(clade.maxY)};
    clade.sPerUnit = new double[] {unit(clade.maxS)};
    String where = " in the clade of vertex " + v + ", whose last tip is this taxon";
    clade.yVariables =
        new int[] {
          add(
              Variable.real("y" + v, clade.maxY / clade.yPerUnit[0], BITS),
              last,
              "",
              "times " + clade.yPerUnit[0] + ", the share of extinction risk removed" + where)
        };
    clade.sVariables =
        new int[] {
          add(
              Variable.real("s" + v, clade.maxS / clade.sPerUnit[0], BITS),
              last,
              "",
              "times "
                  + clade.sPerUnit[0]
                  + ", minus the logarithm of the share of risk left"
                  + where)
        };
    logarithmsAdd(clade);
    mcCormick(clade);
    for (int i = 1; i < clade.reachable.length; i++) {
      below("chord", clade, Envelope.chord(clade.reachable[i - 1], clade.reachable[i]));
    }
    if (clade.reachable.length == 0) {
      for (double s : Envelope.tangentPoints(clade.maxS, 0.9 * tolerance / risk)) {
        tangent(clade, s);
      }
    }
    clades.add(clade);
    return clade;
  }

  /**
   * A variable with a small range counts in a small unit, so that a solver's tolerance cannot swamp
   * it.
   */
  private static double unit(double range) {
    return range > 1.0 / 16 ? 1 : Math.scalb(1.0, Math.getExponent(range) + 1);
  }

  /** s is at most the sum of the children's s. */
  private void logarithmsAdd(OpenClade clade) {
    UpperBound row =
        new UpperBound(clade.sVariables[0], clade.sPerUnit[0], 0, clade.children.size());
    clade.children.forEach(child -> row.plus(1, child.sVariables, child.sPerUnit));
    row.addAs("sum");
  }

  /**
   * 1 - y is the product of the children's 1 - y, so it is above the planes that touch that product
   * at the cheapest and at the richest plan. They make survival of 0 or 1 exact, and tighten the
   * rest.
   */
  private void mcCormick(OpenClade clade) {
    int n = clade.children.size();
    UpperBound atCheapest = new UpperBound(clade.yVariables[0], clade.yPerUnit[0], 0, n);
    clade.children.forEach(child -> atCheapest.plus(1, child.yVariables, child.yPerUnit));
    atCheapest.addAs("union");
    double[] others = new double[n];
    double before = 1;
    for (int i = 0; i < n; i++) {
      others[i] = before;
      before *= 1 - clade.children.get(i).maxY;
    }
    double after = 1;
    double height = clade.maxY;
    for (int i = n - 1; i >= 0; i--) {
      others[i] *= after;
      after *= 1 - clade.children.get(i).maxY;
      height -= others[i] * clade.children.get(i).maxY;
    }
    if (Arrays.stream(others).max().orElse(0) > 0.01) {
      UpperBound atRichest =
          new UpperBound(clade.yVariables[0], clade.yPerUnit[0], Math.max(0, height), n);
      for (int i = 0; i < n; i++) {
        atRichest.plus(others[i], clade.children.get(i).yVariables, clade.children.get(i).yPerUnit);
      }
      atRichest.addAs("joint");
    }
  }

  private void tangent(OpenClade clade, double s) {
    clade.tangents.add(s);
    below("tangent", clade, Envelope.tangent(s));
  }

  private void below(String family, OpenClade clade, Envelope line) {
    UpperBound row = new UpperBound(clade.yVariables[0], clade.yPerUnit[0], line.height(), 1);
    row.plus(line.slope(), clade.sVariables, clade.sPerUnit);
    row.addAs(family);
  }

  /**
   * A row that holds one variable below a sum. A tiny term is replaced by the most that it can be.
   */
  private final class UpperBound {
    private final Expression terms = Expression.real();
    private final double unit;
    private final double tiny;
    private double side;

    UpperBound(int variable, double unit, double height, int parts) {
      this.unit = unit;
      tiny = negligible / parts;
      terms.plus(1, variable);
      side = height / unit;
    }

    void plus(double factor, int[] variables, double[] perUnit) {
      double omitted = 0;
      for (int i = 0; i < variables.length; i++) {
        double coefficient = factor * perUnit[i] / unit;
        double most = coefficient * model.variables().get(variables[i]).upper();
        if (most < tiny) {
          omitted = Math.max(omitted, most);
        } else {
          terms.plus(-coefficient, variables[i]);
        }
      }
      side += omitted;
    }

    void addAs(String family) {
      model.add(family, terms, LinearModel.Sense.AT_MOST, side);
    }
  }

  @Override
  public String title() {
    return gnap.tree().isStar()
        ? "Star-GNAP with one binary per project"
        : "GNAP as a piecewise-linear relaxation";
  }

  @Override
  public boolean isExact() {
    return gnap.tree().isStar();
  }

  @Override
  public Plan decode(double[] solution) {
    int[] rows = cheapestRows.clone();
    for (int row = 0; row < binaryOfRow.length; row++) {
      if (binaryOfRow[row] >= 0 && solution[binaryOfRow[row]] > 0.5) {
        rows[choices.groupOf(row)] = row;
      }
    }
    return Plan.of(rows);
  }

  @Override
  void encode(Plan plan, double[] point) {
    for (int taxon = 0; taxon < plan.size(); taxon++) {
      if (binaryOfRow[plan.row(taxon)] >= 0) {
        point[binaryOfRow[plan.row(taxon)]] = 1;
      }
    }
    for (OpenClade clade : clades) {
      if (!clade.children.isEmpty()) {
        double s =
            Math.min(
                clade.maxS, clade.children.stream().mapToDouble(child -> child.s(point)).sum());
        point[clade.sVariables[0]] = s / clade.sPerUnit[0];
        point[clade.yVariables[0]] = Math.min(clade.maxY, Envelope.saved(s)) / clade.yPerUnit[0];
      }
    }
  }

  @Override
  public boolean refine(Plan plan) {
    double[] point = encode(plan);
    int rows = model.rows();
    for (OpenClade clade : clades) {
      if (!clade.tangents.isEmpty()) {
        double s = clade.s(point);
        double least =
            Arrays.stream(clade.tangents.toArray())
                .mapToObj(Envelope::tangent)
                .mapToDouble(line -> line.height() + line.slope() * s)
                .min()
                .orElseThrow();
        if (Math.min(clade.maxY, least) - Envelope.saved(s) > 1e-8 * clade.maxY) {
          tangent(clade, s);
        }
      }
    }
    return model.rows() > rows;
  }

  @Override
  public boolean requireMoreThan(Plan plan) {
    Expression better = Expression.whole();
    for (int taxon = 0; taxon < plan.size(); taxon++) {
      for (int row = plan.row(taxon) + 1; row < choices.end(taxon); row++) {
        if (binaryOfRow[row] >= 0) {
          better.plus(1, binaryOfRow[row]);
        }
      }
    }
    model.add("more", better, LinearModel.Sense.AT_LEAST, 1);
    return true;
  }
}
