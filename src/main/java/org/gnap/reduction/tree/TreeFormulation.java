package org.gnap.reduction.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.mip.Expression;
import org.gnap.mip.LinearModel;
import org.gnap.mip.Variable;
import org.gnap.problem.Question;
import org.gnap.reduction.CostCounts;
import org.gnap.reduction.CostModel;
import org.gnap.reduction.Count;
import org.gnap.reduction.Formulation;
import org.gnap.reduction.SideRows;
import org.gnap.reduction.Total;

/**
 * GNAP on a {@link CladeTree}. The binary z[b,p] gives block b its pattern p, and each block takes
 * one pattern. A block's cost, value and survival are exactly linear in its binaries. The vertices
 * above the blocks are relaxed by {@link TangentRows}, so the optimum is a proven upper bound.
 */
public abstract class TreeFormulation extends Formulation {
  final CladeTree clades;
  final List<BlockColumns> blocks = new ArrayList<>();
  final TangentRows tangentRows;
  final Total.Real value;
  private final double tolerance;

  /** Each taxon's row in the first pattern of its block. */
  final int[] firstRows;

  TreeFormulation(CladeTree clades, Question question, Precision precision, boolean countsCosts) {
    super(clades.gnap, question, clades.limits);
    this.clades = clades;
    tolerance = precision.tolerance();
    firstRows = new int[choices.groups()];
    clades.blocks.forEach(block -> block.write(0, firstRows));
    limits.spend(firstRows.length);
    OpenTree tree = new OpenTree(clades, precision.negligible());
    tangentRows = new TangentRows(this, precision, tree);
    for (OpenClade clade : tree.clades) {
      limits.spend(STEPS_PER_PART);
      if (clade.part.isBlock()) {
        BlockColumns block = binaries(clade.part);
        blocks.add(block);
        onePatternPerBlock(block);
        tangentRows.addBlock(clade, block.binaries);
      } else {
        tangentRows.addVertex(clade);
      }
    }
    CostModel cost = clades.gnap.isPlain() ? costCounts(countsCosts) : costWithActions();
    value = tangentRows.value();
    pose(value, cost);
  }

  /** Adds a block's z[b,p], which are x[t,j] if the patterns differ on one taxon alone. */
  private BlockColumns binaries(CladeVertex part) {
    BlockColumns block = new BlockColumns(part);
    String text =
        "1 if the "
            + (part.lastTaxon() + 1 - part.firstTaxon())
            + " taxa that end with this one take one joint choice of projects, which the link rows spell out";
    for (int pattern = 0; pattern < block.rows.length; pattern++) {
      if (block.taxa.length == 1) {
        block.binaries.add(projectColumn(block.taxa[0], block.rows[pattern][0]));
      } else {
        Variable z = model.addBinary("p" + part.vertex() + "_" + pattern);
        block.binaries.add(describe(z, choices.groupName(part.lastTaxon()), "", text));
      }
    }
    return block;
  }

  /** The binary x[t,j]. */
  final Variable projectColumn(int taxon, int row) {
    Variable x = model.addBinary("x" + taxon + "_" + (row - choices.first(taxon)));
    return describe(
        x, choices.groupName(taxon), choices.rowName(row), "1 if the taxon gets this project");
  }

  /** A block's binaries sum to 1. */
  private void onePatternPerBlock(BlockColumns block) {
    String family = block.taxa.length == 1 ? "taxon" : "clade";
    model.add(family, Expression.sum(block.binaries), LinearModel.Sense.EQUAL, 1);
  }

  /** C is the sum of each binary times the costs of its projects. */
  private CostCounts costCounts(boolean countsCosts) {
    CostCounts costs = new CostCounts(this, countsCosts);
    BitSet hasChoice = new BitSet();
    for (BlockColumns block : blocks) {
      limits.spend(STEPS_PER_PART);
      costs.addOneOf(block.binaries, block.rows);
      Arrays.stream(block.taxa).forEach(hasChoice::set);
    }
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      if (!hasChoice.get(taxon)) {
        costs.add(choices.cost(firstRows[taxon]), Count.fixed(1));
      }
    }
    return costs;
  }

  /** With actions or constraints, each pattern is an option with its cost and its load. */
  private SideRows costWithActions() {
    SideRows sides = new SideRows(this, false);
    sides.pay(clades.paid);
    Iterator<BlockColumns> open = blocks.iterator();
    for (CladeVertex part : clades.blocks) {
      List<CladePattern> patterns = part.patterns();
      sides.add(
          patterns.size() == 1 ? List.of() : open.next().binaries,
          1,
          patterns.stream()
              .map(each -> new SideRows.Option(each.cost(), each.load(), each::taxonRows))
              .toList());
    }
    return sides;
  }

  @Override
  public List<String> caveats() {
    return TangentRows.caveats(clades.gnap.tree(), tolerance);
  }

  /** Where a fractional solution mixes several patterns of a block, this takes the cheapest. */
  @Override
  public final Plan decode(double[] solution) {
    int[] rows = firstRows.clone();
    for (BlockColumns block : blocks) {
      IntStream.range(0, block.rows.length)
          .filter(pattern -> solution[block.binaries.get(pattern).index()] > 1e-6)
          .findFirst()
          .ifPresent(pattern -> block.write(pattern, rows));
    }
    return Plan.of(rows);
  }

  @Override
  public final Plan nearest(Plan plan) {
    return clades.plan(clades.options(plan));
  }

  @Override
  public void encode(Plan plan, double[] point) {
    for (BlockColumns block : blocks) {
      limits.spend(block.rows.length * (long) STEPS_PER_PART);
      point[block.binaries.get(block.part.patternIn(plan, choices).orElseThrow()).index()] = 1;
    }
    tangentRows.complete(point);
  }

  @Override
  public final boolean refine(Plan plan) {
    return tangentRows.refine(encode(plan));
  }

  @Override
  public final boolean addNoGoodCut(Plan plan) {
    boolean isPlain = clades.gnap.isPlain();
    Expression better = Expression.whole();
    for (BlockColumns block : blocks) {
      for (int pattern = 0; pattern < block.rows.length; pattern++) {
        if (isPlain ? block.givesMore(pattern, plan) : block.differs(pattern, plan)) {
          better.plus(1, block.binaries.get(pattern));
        }
      }
    }
    model.add("more", better, LinearModel.Sense.AT_LEAST, 1);
    return true;
  }
}
