package org.gnap.reduction.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.choice.Load;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.OpenRows;
import org.gnap.search.Limits;

/**
 * A tree whose tips are blocks of taxa, each with the patterns that a plan may give it. At first
 * each taxon is a block. The patterns of all blocks, numbered in order, are called options.
 */
public final class CladeTree {
  /**
   * How far blocks grow.
   *
   * @param maxPatterns K, the most patterns that a join may leave
   * @param negligible an edge with no more risk than this is no reason for a join
   */
  public record Growth(int maxPatterns, double negligible) {}

  final Gnap gnap;

  /** Children before parents, without the root. */
  final List<CladeVertex> parts;

  final List<CladeVertex> blocks;

  /** The most that a plan may cost above the cheapest plan, in units. */
  private final long spareBudget;

  private final double maxSlack;

  /** The actions that its plans are charged for whether they need them or not. */
  final BitSet paid;

  /** The limits under which every model of this tree is built. */
  final Limits limits;

  private CladeTree(
      Gnap gnap,
      List<CladeVertex> parts,
      long spareBudget,
      double maxSlack,
      BitSet paid,
      Limits limits) {
    this.paid = paid;
    this.limits = limits;
    this.gnap = gnap;
    this.parts = parts;
    this.spareBudget = spareBudget;
    this.maxSlack = maxSlack;
    blocks = parts.stream().filter(CladeVertex::isBlock).toList();
  }

  /** The whole tree, with each open row as a pattern of its taxon. */
  public static CladeTree ofTaxa(Gnap gnap, Question question, OpenRows open, Limits limits) {
    Tree tree = gnap.tree();
    Choices choices = gnap.choices();
    List<CladeVertex> parts = new ArrayList<>();
    int[] taxaBelow = new int[tree.vertices()];
    int last = -1;
    for (int v = 0; v < tree.root(); v++) {
      limits.spend(Formulation.STEPS_PER_PART);
      List<CladePattern> patterns = List.of();
      if (tree.isTip(v)) {
        int taxon = ++last;
        taxaBelow[v] = 1;
        patterns =
            Arrays.stream(open.of(taxon))
                .mapToObj(row -> CladePattern.of(choices, taxon, row))
                .toList();
      }
      taxaBelow[tree.parent(v)] += taxaBelow[v];
      parts.add(new CladeVertex(v, last + 1 - taxaBelow[v], last, patterns, false));
    }
    long spareBudget = question.spareIn(choices);
    return new CladeTree(gnap, parts, spareBudget, Double.POSITIVE_INFINITY, new BitSet(), limits);
  }

  /**
   * Returns the tree with its small clades as blocks. For each plan that is lost, one as good and
   * no dearer remains.
   */
  public CladeTree merged(Growth growth) {
    List<CladeVertex> joined =
        new CladeMerger(gnap, parts, growth, spareBudget, maxSlack, limits).parts();
    return new CladeTree(gnap, joined, spareBudget, maxSlack, paid, limits);
  }

  /**
   * Returns the tree without the options whose slack exceeds {@code slackLimit}. Later joins drop
   * the patterns whose summed slack exceeds it.
   */
  public CladeTree within(IntToDoubleFunction slackOfOption, double slackLimit) {
    List<CladeVertex> left = new ArrayList<>();
    int option = 0;
    for (CladeVertex part : parts) {
      List<CladePattern> kept = new ArrayList<>();
      for (CladePattern pattern : part.patterns()) {
        double slack = slackOfOption.applyAsDouble(option++);
        if (slack <= slackLimit) {
          kept.add(pattern.withSlack(slack));
        }
      }
      left.add(part.with(kept));
    }
    return new CladeTree(gnap, left, spareBudget, slackLimit, paid, limits);
  }

  /** Returns the tree with these actions paid for too. No constraint may reward any of them. */
  CladeTree paying(BitSet actions) {
    BitSet all = (BitSet) paid.clone();
    all.or(actions);
    List<CladeVertex> relieved =
        parts.stream()
            .map(
                part ->
                    part.with(part.patterns().stream().map(each -> each.without(actions)).toList()))
            .toList();
    return new CladeTree(gnap, relieved, spareBudget, maxSlack, all, limits);
  }

  /** The rows that some pattern takes. */
  public OpenRows openRows() {
    long[] maxCounts = new long[gnap.choices().rows()];
    for (CladeVertex block : blocks) {
      for (CladePattern pattern : block.patterns()) {
        Arrays.stream(pattern.taxonRows()).forEach(row -> maxCounts[row] = 1);
      }
    }
    return new OpenRows(gnap.choices(), maxCounts);
  }

  /** For each block, the place of its first option, and last the number of options. */
  int[] firstOptions() {
    int[] first = new int[blocks.size() + 1];
    for (int block = 0; block < blocks.size(); block++) {
      first[block + 1] = first[block] + blocks.get(block).patterns().size();
    }
    return first;
  }

  /** The plan that takes these options, one of each block. */
  public Plan plan(Plan options) {
    int[] first = firstOptions();
    int[] rows = new int[gnap.choices().groups()];
    for (int block = 0; block < blocks.size(); block++) {
      blocks.get(block).write(options.row(block) - first[block], rows);
    }
    return Plan.of(rows);
  }

  /**
   * Returns a plan's options. Where a block has lost the plan's pattern, it takes the best one with
   * no more cost or load, or else its first.
   */
  public Plan options(Plan plan) {
    Choices choices = gnap.choices();
    MarginalValues marginals =
        new MarginalValues(gnap.tree(), parts, block -> block.survivalIn(plan, gnap));
    Load.Order order = new Load.Order(choices.details());
    int[] options = Arrays.copyOf(firstOptions(), blocks.size());
    for (int i = 0; i < options.length; i++) {
      CladeVertex block = blocks.get(i);
      limits.spend(block.patterns().size() * (long) Formulation.STEPS_PER_PART);
      options[i] +=
          block
              .patternIn(plan, choices)
              .orElseGet(() -> bestWithin(block, plan, order, marginals.of(block)));
    }
    return Plan.of(options);
  }

  private int bestWithin(CladeVertex block, Plan plan, Load.Order order, double marginalValue) {
    List<CladePattern> patterns = block.patterns();
    long cost = block.costIn(plan, gnap.choices());
    Load load = block.loadIn(plan, gnap.choices().details());
    return IntStream.range(0, patterns.size())
        .filter(i -> patterns.get(i).cost() <= cost && order.isWithin(patterns.get(i).load(), load))
        .reduce(
            (best, i) ->
                patterns.get(i).valueAt(marginalValue) > patterns.get(best).valueAt(marginalValue)
                    ? i
                    : best)
        .orElse(0);
  }
}
