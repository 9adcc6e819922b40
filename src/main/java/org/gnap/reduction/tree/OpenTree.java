package org.gnap.reduction.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.Sum;
import org.gnap.problem.Tree;
import org.gnap.reduction.Formulation;

/**
 * A tree folded to the clades in which a choice is left. Blocks with one pattern become constants,
 * a vertex with one open child shares that child's clade, and an edge that is all but safe counts
 * as saved.
 */
public final class OpenTree {
  /** Children before parents. */
  public final List<OpenClade> clades = new ArrayList<>();

  /** The value if each block has its least value and survival, which the model's terms add to. */
  final Sum baseValue = Sum.create();

  /** An edge whose risk is at most {@code negligible} counts as saved. */
  public OpenTree(CladeTree whole, double negligible) {
    Tree tree = whole.gnap.tree();
    double[] survival = new MarginalValues(tree, whole.parts, CladeVertex::minSurvival).survival;
    whole.limits.spend(whole.parts.size());
    boolean[] earns = new boolean[tree.vertices()];
    for (int i = whole.parts.size() - 1; i >= 0; i--) {
      CladeVertex part = whole.parts.get(i);
      int v = part.vertex();
      earns[v] =
          (earns[tree.parent(v)] || part.length(tree) > 0)
              && (part.isBlock() || 1 - survival[v] > negligible);
    }
    Map<Integer, List<OpenClade>> openBelow = new HashMap<>();
    for (CladeVertex part : whole.parts) {
      whole.limits.spend(Formulation.STEPS_PER_PART);
      int v = part.vertex();
      List<OpenClade> below =
          part.isBlock() ? block(part) : Objects.requireNonNullElse(openBelow.remove(v), List.of());
      baseValue.add(part.length(tree) * (earns[v] ? survival[v] : 1));
      if (earns[v] && !below.isEmpty()) {
        OpenClade clade =
            below.size() == 1 ? below.get(0) : add(new OpenClade(part, 1 - survival[v], below));
        clade.weight += part.length(tree) * (1 - survival[v]);
        openBelow.computeIfAbsent(tree.parent(v), parent -> new ArrayList<>()).add(clade);
      }
    }
    for (int i = clades.size() - 1; i >= 0; i--) {
      OpenClade clade = clades.get(i);
      clade.weightUpwards += clade.weight;
      clade.children.forEach(child -> child.weightUpwards = clade.weightUpwards);
    }
  }

  /** Adds the block's clade if it has a choice, and returns it if its survival can vary. */
  private List<OpenClade> block(CladeVertex block) {
    baseValue.add(block.minValue());
    if (block.patterns().size() == 1) {
      return List.of();
    }
    OpenClade clade = add(new OpenClade(block));
    return clade.maxY > 0 ? List.of(clade) : List.of();
  }

  private OpenClade add(OpenClade clade) {
    clades.add(clade);
    return clade;
  }
}
