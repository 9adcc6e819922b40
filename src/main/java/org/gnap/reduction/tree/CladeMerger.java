package org.gnap.reduction.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gnap.choice.Load;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;
import org.gnap.search.Limits;

/**
 * Goes up a {@link CladeTree} and joins neighbouring blocks, while few of their joint patterns are
 * undominated.
 *
 * <p>The rest of a plan feels a pattern only through its survival, times a marginal value ({@link
 * MarginalValues}) that is least in the richest plan and greatest in the cheapest. A pattern is
 * dominated if another is no dearer, has a {@link Load} within its own, and is better at both these
 * ends or exactly as good. Patterns that differ by no more than rounding both stay, so an optimal
 * plan always does. Time: O(K^3) a vertex at worst, for K patterns a block.
 */
final class CladeMerger {
  /** Few patterns with loads are dominated, so a join may try at most this many times K pairs. */
  private static final int MAX_PAIRS_FACTOR = 4;

  private final Tree tree;
  private final Load.Order loads;
  private final boolean isPlain;
  private final CladeTree.Growth growth;
  private final long spareBudget;
  private final double maxSlack;
  private final MarginalValues inRichestPlan;
  private final MarginalValues inCheapestPlan;

  /** The length from the root down to each vertex. */
  private final double[] depth;

  /** The share of a value that may be rounding error. */
  private final double relativeError;

  private final List<CladeVertex> merged = new ArrayList<>();

  /** For a block that is a run of siblings, the vertex of the first. */
  private final int[] runStart;

  CladeMerger(
      Gnap gnap,
      List<CladeVertex> parts,
      CladeTree.Growth growth,
      long spareBudget,
      double maxSlack,
      Limits limits) {
    tree = gnap.tree();
    loads = new Load.Order(gnap.choices().details());
    isPlain = gnap.isPlain();
    this.growth = growth;
    this.spareBudget = spareBudget;
    this.maxSlack = maxSlack;
    inRichestPlan = new MarginalValues(tree, parts, CladeVertex::maxSurvival);
    inCheapestPlan = new MarginalValues(tree, parts, CladeVertex::minSurvival);
    depth = new double[tree.vertices()];
    for (int v = tree.root() - 1; v >= 0; v--) {
      depth[v] = depth[tree.parent(v)] + tree.length(v);
    }
    relativeError = 8 * gnap.valueFunction().relativeError();
    runStart = new int[tree.vertices()];
    for (CladeVertex part : parts) {
      limits.check();
      add(part);
    }
  }

  List<CladeVertex> parts() {
    return merged;
  }

  private void add(CladeVertex part) {
    runStart[part.vertex()] = part.vertex();
    if (part.isBlock()) {
      addBlock(covered(part));
    } else if (last().isBlock() && last().firstTaxon() == part.firstTaxon()) {
      addBlock(covered(part.with(merged.remove(merged.size() - 1).patterns())));
    } else {
      merged.add(part);
    }
  }

  private CladeVertex last() {
    return merged.get(merged.size() - 1);
  }

  /** Returns the block with the edge above it counted in its patterns' values. */
  private CladeVertex covered(CladeVertex block) {
    if (block.isCovered()) {
      return block;
    }
    long residue = tree.lengths().residue(block.vertex());
    List<CladePattern> patterns =
        block.patterns().stream().map(each -> each.withEdge(block.length(tree), residue)).toList();
    return new CladeVertex(block.vertex(), block.firstTaxon(), block.lastTaxon(), patterns, true);
  }

  private void addBlock(CladeVertex block) {
    Optional<List<CladePattern>> joint =
        !merged.isEmpty() && isWorthJoining(last(), block)
            ? jointPatterns(last(), block)
            : Optional.empty();
    if (joint.isEmpty()) {
      merged.add(block);
      return;
    }
    CladeVertex before = merged.remove(merged.size() - 1);
    runStart[block.vertex()] = runStart[before.vertex()];
    merged.add(
        new CladeVertex(block.vertex(), before.firstTaxon(), block.lastTaxon(), joint.get(), true));
  }

  /** Two blocks with a choice are joined only if they share an edge that is at risk. */
  private boolean isWorthJoining(CladeVertex before, CladeVertex block) {
    int parent = tree.parent(block.vertex());
    if (!before.isBlock() || tree.parent(before.vertex()) != parent || parent == tree.root()) {
      return false;
    }
    int left = before.patterns().size();
    int right = block.patterns().size();
    boolean isAtRisk =
        depth[parent] > 0 && 1 - inCheapestPlan.survival[parent] > growth.negligible();
    // The sum of the two is about the least that a join leaves.
    return left + right - 1 <= growth.maxPatterns() && (isAtRisk || Math.min(left, right) == 1);
  }

  private boolean fit(CladePattern a, CladePattern b) {
    return a.cost() + b.cost() <= spareBudget && a.slack() + b.slack() <= maxSlack;
  }

  private int countFittingPairs(CladeVertex before, CladeVertex block) {
    int pairs = 0;
    for (CladePattern a : before.patterns()) {
      for (CladePattern b : block.patterns()) {
        pairs += fit(a, b) ? 1 : 0;
      }
    }
    return pairs;
  }

  /** Returns the undominated joint patterns by rising cost, or empty if too many or none remain. */
  private Optional<List<CladePattern>> jointPatterns(CladeVertex before, CladeVertex block) {
    if (!isPlain && countFittingPairs(before, block) > MAX_PAIRS_FACTOR * growth.maxPatterns()) {
      return Optional.empty();
    }
    List<CladePattern> candidates = new ArrayList<>();
    for (CladePattern a : before.patterns()) {
      for (CladePattern b : block.patterns()) {
        if (fit(a, b)) {
          candidates.add(a.and(b));
        }
      }
    }
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    int first = runStart[before.vertex()];
    MarginalRange range =
        new MarginalRange(
            inRichestPlan.above(first, block.vertex()),
            inCheapestPlan.above(first, block.vertex()),
            depth[tree.parent(block.vertex())],
            relativeError);
    candidates.sort(range::order);
    List<CladePattern> kept = new ArrayList<>();
    for (CladePattern candidate : candidates) {
      int rival = kept.size() - 1;
      while (rival >= 0
          && !(range.dominates(kept.get(rival), candidate)
              && loads.isWithin(kept.get(rival).load(), candidate.load()))) {
        rival--;
      }
      if (rival < 0 && kept.size() == growth.maxPatterns()) {
        return Optional.empty();
      } else if (rival < 0) {
        kept.add(candidate);
      } else if (candidate.slack() < kept.get(rival).slack()) {
        // The rival must survive every later join that the candidate would have survived.
        kept.set(rival, kept.get(rival).withSlack(candidate.slack()));
      }
    }
    return Optional.of(kept);
  }

  /** The range of a block's marginal value. Its rounding error is relative to {@code depth}. */
  private record MarginalRange(double low, double high, double depth, double relativeError) {
    /** A pattern comes before all that it dominates. */
    int order(CladePattern a, CladePattern b) {
      return a.cost() != b.cost()
          ? Long.compare(a.cost(), b.cost())
          : Double.compare(b.valueAt(high), a.valueAt(high));
    }

    /** The caller guarantees that a is no dearer than b. */
    boolean dominates(CladePattern a, CladePattern b) {
      double lead = Math.min(a.valueAt(low) - b.valueAt(low), a.valueAt(high) - b.valueAt(high));
      double rounding = relativeError * (a.valueAt(depth) + b.valueAt(depth));
      return lead > rounding || (lead >= -rounding && a.fingerprint().equals(b.fingerprint()));
    }
  }
}
