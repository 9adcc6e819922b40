package org.gnap.reduction.tree;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Tree;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.Total;
import org.gnap.text.Figures;

/**
 * The rows that tie each inner vertex to its children: a polyhedral outer approximation. See Duran
 * and Grossmann, "An outer-approximation algorithm for a class of mixed-integer nonlinear
 * programs", Mathematical Programming 36 (1986).
 *
 * <p>A block's y and s are linear in its binaries. For an inner vertex, s is the sum of its
 * children's s, and y = 1 - exp(-s) is concave, so it lies below its tangents. See {@link
 * OpenClade} for y and s.
 */
public final class TangentRows {
  /** An integer solver resolves y and s to between {@code MIN_BITS} and {@code MAX_BITS} bits. */
  private static final int MAX_BITS = 28;

  private static final int MIN_BITS = 10;

  /** A step of y or s is this many times finer than is negligible, as a solver may coarsen it. */
  private static final int STEP_RESERVE = 256;

  /** The share of the tolerance that tangents may use. The rest is for what is negligible. */
  private static final double TANGENTS_SHARE = 0.9;

  /** A plane whose slopes are all below this adds too little to be worth a row. */
  private static final double MIN_SLOPE = 0.01;

  /** A plan gets a new tangent if the others overvalue y by this share of its range. */
  private static final double MIN_EXCESS = 1e-8;

  /** A clade in the model, with the values of s at which it has a tangent. */
  private record CladeNode(
      OpenClade clade,
      List<CladeNode> children,
      CladeTerm y,
      CladeTerm s,
      DoubleArrayList tangents) {}

  private final Formulation formulation;
  private final LinearModel model;
  private final OpenTree tree;
  private final double tolerance;
  private final double negligible;

  /** The value that one step of a variable may be worth. */
  private final double stepValue;

  private final Map<OpenClade, CladeNode> nodes = new HashMap<>();

  /** Children before parents. */
  private final List<CladeNode> inner = new ArrayList<>();

  public TangentRows(Formulation formulation, Precision precision, OpenTree tree) {
    this.formulation = formulation;
    model = formulation.model;
    this.tree = tree;
    tolerance = precision.tolerance();
    negligible = precision.negligible();
    long vertices = tree.clades.stream().filter(clade -> !clade.part.isBlock()).count();
    stepValue = negligible * tree.baseValue.getAsDouble() / STEP_RESERVE / (double) vertices;
  }

  public void addBlock(OpenClade block, List<Variable> binaries) {
    CladeTerm y = new CladeTerm(binaries, block.yOfPattern);
    CladeTerm s = new CladeTerm(binaries, block.sOfPattern);
    nodes.put(block, new CladeNode(block, List.of(), y, s, new DoubleArrayList(0)));
  }

  /** Adds a vertex whose children have been added. */
  public void addVertex(OpenClade vertex) {
    CladeNode node = yAndS(vertex);
    nodes.put(vertex, node);
    inner.add(node);
    logarithmsAdd(node);
    unionBound(node);
    jointBound(node);
    belowTheCurve(node);
  }

  /**
   * V is the base value, plus what each pattern keeps beyond that, plus each clade's weight times
   * its y. Every clade must have been added.
   */
  public Total.Real value() {
    Expression terms = Expression.real();
    Sum constant = tree.baseValue;
    for (OpenClade clade : tree.clades) {
      formulation.limits.spend(Formulation.STEPS_PER_PART);
      CladeTerm y = Objects.requireNonNull(nodes.get(clade)).y();
      List<CladePattern> patterns = clade.part.patterns();
      double base = patterns.isEmpty() ? 0 : clade.part.minValue();
      for (int i = 0; i < y.perUnit().length; i++) {
        double own = patterns.isEmpty() ? 0 : patterns.get(i).value() - base;
        terms.plus(own + clade.weight * y.perUnit()[i], y.variables().get(i));
      }
      if (patterns.isEmpty() && clade.maxS == OpenClade.MAX_S) {
        constant.add(clade.weight * Math.exp(-OpenClade.MAX_S));
      }
    }
    return new Total.Real(terms, constant.getAsDouble(), formulation.rounding());
  }

  /** Says how far a model of this tolerance may overvalue a plan. A star's model is exact. */
  public static List<String> caveats(Tree whole, double tolerance) {
    return whole.isStar()
        ? List.of()
        : List.of(
            "Overvalues a plan by at most "
                + Figures.rounded(tolerance, 3)
                + " of the total length, "
                + Figures.rounded(whole.totalLength(), 6)
                + ".");
  }

  int innerVertices() {
    return inner.size();
  }

  private CladeNode yAndS(OpenClade clade) {
    return new CladeNode(
        clade,
        clade.children.stream().map(nodes::get).toList(),
        continuous("y", clade, clade.maxY, "the share of extinction risk removed"),
        continuous("s", clade, clade.maxS, "minus the logarithm of the share of risk left"),
        new DoubleArrayList(0));
  }

  /** Adds y or s. A small range gets a small unit, lest a solver's tolerance swamp the variable. */
  private CladeTerm continuous(String letter, OpenClade clade, double range, String text) {
    double unit = range > 1.0 / 16 ? 1 : Math.scalb(1.0, Math.getExponent(range) + 1);
    // CP-SAT loses its LP's bound among steps that are finer than they need be.
    int bits = Math.getExponent(range * clade.weightUpwards / stepValue) + 1;
    bits = Math.max(MIN_BITS, Math.min(MAX_BITS, bits));
    Variable variable = model.addReal(letter + clade.part.vertex(), range / unit, bits);
    formulation.describe(
        variable,
        formulation.choices.groupName(clade.part.lastTaxon()),
        "",
        "times "
            + unit
            + ", "
            + text
            + " in the clade of vertex "
            + clade.part.vertex()
            + ", whose last tip is this taxon");
    return new CladeTerm(List.of(variable), new double[] {unit});
  }

  /** s is at most the sum of the children's s. */
  private void logarithmsAdd(CladeNode node) {
    CladeTerm.BoundingRow row = node.s().atMost(0, negligible / node.children().size());
    node.children().forEach(child -> row.plus(1, child.s()));
    row.addTo(model, "sum");
  }

  /**
   * y is at most the sum of the children's y. As 1 - y is the product of theirs, this is the
   * McCormick plane that touches the product at the cheapest plan. It makes survival of 0 or 1
   * exact.
   */
  private void unionBound(CladeNode node) {
    CladeTerm.BoundingRow row = node.y().atMost(0, negligible / node.children().size());
    node.children().forEach(child -> row.plus(1, child.y()));
    row.addTo(model, "union");
  }

  /** y lies below the McCormick plane that touches the product at the richest plan. */
  private void jointBound(CladeNode node) {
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
    if (Arrays.stream(others).max().orElse(0) > MIN_SLOPE) {
      CladeTerm.BoundingRow row = node.y().atMost(Math.max(0, height), negligible / n);
      for (int i = 0; i < n; i++) {
        row.plus(others[i], node.children().get(i).y());
      }
      row.addTo(model, "joint");
    }
  }

  /** y is at most 1 - exp(-s): by chords where s has few values, and else by tangents. */
  private void belowTheCurve(CladeNode node) {
    double[] reachable = node.clade().reachable;
    for (int i = 1; i < reachable.length; i++) {
      below("chord", node, UpperLine.chord(reachable[i - 1], reachable[i]));
    }
    if (reachable.length == 0) {
      double maxError = TANGENTS_SHARE * tolerance / node.clade().risk;
      for (double s : UpperLine.tangentPoints(node.clade().maxS, maxError)) {
        tangent(node, s);
      }
    }
  }

  private void tangent(CladeNode node, double s) {
    node.tangents().add(s);
    below("tangent", node, UpperLine.tangent(s));
  }

  private void below(String family, CladeNode node, UpperLine line) {
    node.y().atMost(line.height(), negligible).plus(line.slope(), node.s()).addTo(model, family);
  }

  /** Sets each y and s of a point from the point's binaries, which may be fractional. */
  public void complete(double[] point) {
    for (CladeNode node : inner) {
      double s =
          Math.min(
              node.clade().maxS,
              node.children().stream().mapToDouble(child -> child.s().at(point)).sum());
      node.s().set(point, s);
      node.y().set(point, Math.min(node.clade().maxY, UpperLine.curve(s)));
    }
  }

  /** Adds tangents at a complete point, and returns false if it needs none. */
  boolean refine(double[] point) {
    int rows = model.rows();
    for (CladeNode node : inner) {
      if (!node.tangents().isEmpty()) {
        double s = node.s().at(point);
        double least =
            Arrays.stream(node.tangents().toArray())
                .map(each -> UpperLine.tangent(each).at(s))
                .min()
                .orElseThrow();
        if (Math.min(node.clade().maxY, least) - UpperLine.curve(s)
            > MIN_EXCESS * node.clade().maxY) {
          tangent(node, s);
        }
      }
    }
    return model.rows() > rows;
  }
}
