package org.gnap.reduction;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.text.Figures;

/**
 * GNAP on any tree, as a polyhedral outer approximation whose optimum is a proven upper bound. See
 * Duran and Grossmann, "An outer-approximation algorithm for a class of mixed-integer nonlinear
 * programs", Mathematical Programming 36 (1986).
 *
 * <p>The binary x[t,j] gives taxon t its project j, and a taxon's y and s are linear in them. For
 * an inner vertex, s is the sum of its children's s, and y = 1 - exp(-s) is concave, so it lies
 * below its tangents. See {@link OpenClade} for y and s.
 */
public final class GnapToPiecewiseIlp extends Formulation {
  /** The resolution of y and s in an integer solver. */
  private static final int BITS = 28;

  /** The share of the tolerance that tangents may use. The rest is for what is negligible. */
  private static final double TANGENTS_SHARE = 0.9;

  /** A plane whose slopes are all below this adds too little to be worth a row. */
  private static final double LEAST_SLOPE = 0.01;

  /** A plan gets a new tangent if the others overvalue y by this share of its range. */
  private static final double LEAST_EXCESS = 1e-8;

  /** A clade in the model, with the values of s at which it has a tangent. */
  private record Node(
      OpenClade clade, List<Node> children, Quantity y, Quantity s, DoubleArrayList tangents) {}

  private final Tree whole;
  private final double tolerance;

  /** A risk or a term below this is taken at its best, which raises the bound by as little. */
  private final double negligible;

  private final OpenTree tree;
  private final Map<OpenClade, Node> nodes = new LinkedHashMap<>();

  /**
   * The objective exceeds a plan's value by at most the tolerance, as a share of the tree's length.
   */
  public GnapToPiecewiseIlp(
      Gnap gnap, Question question, OpenRows open, double tolerance, boolean countsCosts) {
    super(gnap, question, countsCosts);
    this.tolerance = tolerance;
    whole = gnap.tree();
    negligible = Math.min(1e-7, tolerance / 1000);
    tree = new OpenTree(gnap, open, negligible);
    for (OpenClade clade : tree.clades) {
      Node node = clade.isTaxon() ? binaries(clade) : yAndS(clade);
      nodes.put(clade, node);
      if (clade.isTaxon()) {
        oneProjectPerTaxon(node);
      } else {
        logarithmsAdd(node);
        unionBound(node);
        jointBound(node);
        belowTheCurve(node);
      }
    }
    cost();
    pose(value());
  }

  private Node binaries(OpenClade clade) {
    int taxon = clade.taxon;
    List<Variable> x = new ArrayList<>();
    for (int row : clade.rows) {
      x.add(
          meaning(
              model.addBinary("x" + taxon + "_" + (row - choices.first(taxon))),
              choices.groupName(taxon),
              choices.rowName(row),
              "1 if the taxon gets this project"));
    }
    return new Node(
        clade,
        List.of(),
        new Quantity(x, clade.yOfRow),
        new Quantity(x, clade.sOfRow),
        new DoubleArrayList(0));
  }

  private Node yAndS(OpenClade clade) {
    return new Node(
        clade,
        clade.children.stream().map(nodes::get).toList(),
        continuous("y", clade, clade.maxY, "the share of extinction risk removed"),
        continuous("s", clade, clade.maxS, "minus the logarithm of the share of risk left"),
        new DoubleArrayList(0));
  }

  /**
   * A variable with a small range counts in a small unit, so that a solver's tolerance cannot swamp
   * it.
   */
  private Quantity continuous(String letter, OpenClade clade, double range, String text) {
    double unit = range > 1.0 / 16 ? 1 : Math.scalb(1.0, Math.getExponent(range) + 1);
    Variable variable =
        meaning(
            model.addReal(letter + clade.vertex, range / unit, BITS),
            choices.groupName(clade.taxon),
            "",
            "times "
                + unit
                + ", "
                + text
                + " in the clade of vertex "
                + clade.vertex
                + ", whose last tip is this taxon");
    return new Quantity(List.of(variable), new double[] {unit});
  }

  /** The sum over j of x[t,j] is 1. */
  private void oneProjectPerTaxon(Node taxon) {
    Expression chosen = Expression.whole();
    taxon.y().variables().forEach(x -> chosen.plus(1, x));
    model.add("taxon", chosen, LinearModel.Sense.EQUAL, 1);
  }

  /** s is at most the sum of the children's s. */
  private void logarithmsAdd(Node node) {
    Quantity.Ceiling row = node.s().atMost(0, negligible / node.children().size());
    node.children().forEach(child -> row.plus(1, child.s()));
    row.addTo(model, "sum");
  }

  /**
   * y is at most the sum of the children's y. As 1 - y is the product of theirs, this is the
   * McCormick plane that touches the product at the cheapest plan. It makes survival of 0 or 1
   * exact.
   */
  private void unionBound(Node node) {
    Quantity.Ceiling row = node.y().atMost(0, negligible / node.children().size());
    node.children().forEach(child -> row.plus(1, child.y()));
    row.addTo(model, "union");
  }

  /** The McCormick plane that touches that product at the richest plan. */
  private void jointBound(Node node) {
    List<OpenClade> children = node.clade().children;
    int n = children.size();
    double[] others = new double[n];
    double before = 1;
    for (int i = 0; i < n; i++) {
      others[i] = before;
      before *= 1 - children.get(i).maxY;
    }
    double after = 1;
    double height = node.clade().maxY;
    for (int i = n - 1; i >= 0; i--) {
      others[i] *= after;
      after *= 1 - children.get(i).maxY;
      height -= others[i] * children.get(i).maxY;
    }
    if (Arrays.stream(others).max().orElse(0) > LEAST_SLOPE) {
      Quantity.Ceiling row = node.y().atMost(Math.max(0, height), negligible / n);
      for (int i = 0; i < n; i++) {
        row.plus(others[i], node.children().get(i).y());
      }
      row.addTo(model, "joint");
    }
  }

  /** y is at most 1 - exp(-s): by chords where s has few values, and else by tangents. */
  private void belowTheCurve(Node node) {
    double[] reachable = node.clade().reachable;
    for (int i = 1; i < reachable.length; i++) {
      below("chord", node, Envelope.chord(reachable[i - 1], reachable[i]));
    }
    if (reachable.length == 0) {
      for (double s :
          Envelope.tangentPoints(
              node.clade().maxS, TANGENTS_SHARE * tolerance / node.clade().risk)) {
        tangent(node, s);
      }
    }
  }

  private void tangent(Node node, double s) {
    node.tangents().add(s);
    below("tangent", node, Envelope.tangent(s));
  }

  private void below(String family, Node node, Envelope line) {
    node.y().atMost(line.height(), negligible).plus(line.slope(), node.s()).addTo(model, family);
  }

  /** C is the sum of x[t,j] times the project's cost. */
  private void cost() {
    BitSet hasChoice = new BitSet();
    forEachBinary(
        (taxon, row, x) -> {
          costs.add(choices.cost(row), Count.of(x));
          hasChoice.set(taxon);
        });
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      if (!hasChoice.get(taxon)) {
        costs.add(choices.cost(tree.cheapestRows[taxon]), Count.fixed(1));
      }
    }
  }

  /** V is the cheapest plan's value, plus each clade's weight times its y. */
  private Total value() {
    Expression terms = Expression.real();
    Sum constant = tree.baseValue;
    for (Node node : nodes.values()) {
      OpenClade clade = node.clade();
      for (int i = 0; i < node.y().perUnit().length; i++) {
        terms.plus(clade.weight * node.y().perUnit()[i], node.y().variables().get(i));
      }
      if (!clade.isTaxon() && clade.maxS == OpenClade.MAX_S) {
        constant.add(clade.weight * Math.exp(-OpenClade.MAX_S));
      }
    }
    return new Total.Real(terms, constant.getAsDouble(), rounding());
  }

  private interface BinaryVisitor {
    void visit(int taxon, int row, Variable x);
  }

  private void forEachBinary(BinaryVisitor visitor) {
    for (Node node : nodes.values()) {
      for (int i = 0; i < node.clade().rows.length; i++) {
        visitor.visit(node.clade().taxon, node.clade().rows[i], node.y().variables().get(i));
      }
    }
  }

  @Override
  public String title() {
    return whole.isStar()
        ? "Star-GNAP with one binary per project"
        : "GNAP as a piecewise-linear relaxation";
  }

  @Override
  public Optional<String> caveat() {
    return whole.isStar()
        ? Optional.empty()
        : Optional.of(
            "Overvalues a plan by at most "
                + Figures.rounded(tolerance, 3)
                + " of the total length, "
                + Figures.rounded(whole.totalLength(), 6)
                + ".");
  }

  @Override
  public Plan decode(double[] solution) {
    int[] rows = tree.cheapestRows.clone();
    forEachBinary((taxon, row, x) -> rows[taxon] = solution[x.index()] > 0.5 ? row : rows[taxon]);
    return Plan.of(rows);
  }

  @Override
  void encode(Plan plan, double[] point) {
    forEachBinary((taxon, row, x) -> point[x.index()] = plan.row(taxon) == row ? 1 : 0);
    for (Node node : nodes.values()) {
      if (!node.clade().isTaxon()) {
        double s =
            Math.min(
                node.clade().maxS,
                node.children().stream().mapToDouble(child -> child.s().at(point)).sum());
        node.s().set(point, s);
        node.y().set(point, Math.min(node.clade().maxY, Envelope.saved(s)));
      }
    }
  }

  @Override
  public boolean refine(Plan plan) {
    double[] point = encode(plan);
    int rows = model.rows();
    for (Node node : nodes.values()) {
      if (!node.tangents().isEmpty()) {
        double s = node.s().at(point);
        double least =
            Arrays.stream(node.tangents().toArray())
                .mapToObj(Envelope::tangent)
                .mapToDouble(line -> line.height() + line.slope() * s)
                .min()
                .orElseThrow();
        if (Math.min(node.clade().maxY, least) - Envelope.saved(s)
            > LEAST_EXCESS * node.clade().maxY) {
          tangent(node, s);
        }
      }
    }
    return model.rows() > rows;
  }

  @Override
  public boolean requireMoreThan(Plan plan) {
    Expression better = Expression.whole();
    forEachBinary((taxon, row, x) -> better.plus(row > plan.row(taxon) ? 1 : 0, x));
    model.add("more", better, LinearModel.Sense.AT_LEAST, 1);
    return true;
  }
}
