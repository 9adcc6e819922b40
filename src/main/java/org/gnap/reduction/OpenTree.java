package org.gnap.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.gnap.choice.Plan;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;

/**
 * A tree folded to the clades in which a choice is left. Taxa with one open project become
 * constants, a vertex with one open child shares that child's clade, and an edge that is all but
 * safe counts as saved.
 */
final class OpenTree {
  /** Children before parents. */
  final List<OpenClade> clades = new ArrayList<>();

  /** Each taxon's cheapest open project. */
  final int[] cheapestRows;

  /** The value of those projects, which the clades' y add to. */
  final Sum baseValue = Sum.create();

  /** An edge whose risk is at most {@code negligible} counts as saved. */
  OpenTree(Gnap gnap, OpenRows open, double negligible) {
    Tree tree = gnap.tree();
    cheapestRows = new int[tree.taxa()];
    Arrays.setAll(cheapestRows, taxon -> open.of(taxon)[0]);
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
              ? taxon(gnap, lastTaxon, open.of(lastTaxon))
              : Objects.requireNonNullElse(openBelow.remove(v), List.of());
      baseValue.add(tree.length(v) * (earns[v] ? survival[v] : 1));
      if (earns[v] && !below.isEmpty()) {
        OpenClade clade =
            below.size() == 1
                ? below.get(0)
                : add(new OpenClade(v, lastTaxon, 1 - survival[v], below));
        clade.weight += tree.length(v) * (1 - survival[v]);
        openBelow.computeIfAbsent(tree.parent(v), parent -> new ArrayList<>()).add(clade);
      }
    }
  }

  /** The taxon's clade, unless it has no choice or nothing to gain. */
  private List<OpenClade> taxon(Gnap gnap, int taxon, int[] rows) {
    if (rows.length == 1) {
      return List.of();
    }
    OpenClade clade = add(new OpenClade(gnap, taxon, rows));
    return clade.maxY > 0 ? List.of(clade) : List.of();
  }

  private OpenClade add(OpenClade clade) {
    clades.add(clade);
    return clade;
  }
}
