package org.gnap.reduction.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gnap.choice.Plan;
import org.gnap.mip.Variable;

/** The columns of a block that has a choice: a binary for each pattern. */
final class BlockColumns {
  final CladeVertex part;

  /** The taxa on which the patterns differ. */
  final int[] taxa;

  /** By pattern, the row of each of {@code taxa}. */
  final int[][] rows;

  final List<Variable> binaries = new ArrayList<>();

  BlockColumns(CladeVertex part) {
    this.part = part;
    int[][] all = part.patterns().stream().map(CladePattern::taxonRows).toArray(int[][]::new);
    taxa =
        IntStream.range(0, all[0].length)
            .filter(i -> Arrays.stream(all).anyMatch(each -> each[i] != all[0][i]))
            .map(i -> part.firstTaxon() + i)
            .toArray();
    rows = new int[all.length][taxa.length];
    for (int pattern = 0; pattern < all.length; pattern++) {
      for (int i = 0; i < taxa.length; i++) {
        rows[pattern][i] = all[pattern][taxa[i] - part.firstTaxon()];
      }
    }
  }

  /** Writes a pattern's rows into {@code plan}, which is indexed by taxon. */
  void write(int pattern, int[] plan) {
    for (int i = 0; i < taxa.length; i++) {
      plan[taxa[i]] = rows[pattern][i];
    }
  }

  /** Whether the pattern gives some taxon a better project than the plan does. */
  boolean givesMore(int pattern, Plan plan) {
    return IntStream.range(0, taxa.length).anyMatch(i -> rows[pattern][i] > plan.row(taxa[i]));
  }

  boolean differs(int pattern, Plan plan) {
    return IntStream.range(0, taxa.length).anyMatch(i -> rows[pattern][i] != plan.row(taxa[i]));
  }
}
