package org.gnap.generate;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.gnap.number.Rationals;
import org.gnap.problem.Tree;

/** Random trees on the taxa t0, t1 and so on. */
public enum TreeShape {
  /** Pure birth, and exactly ultrametric, with lengths to six decimals. */
  YULE,
  /** The Yule shape with independent exponential lengths of mean 5. */
  RAGGED,
  /** Each taxon hangs from one spine. Lengths are 1 to 100. */
  CATERPILLAR,
  /** Each clade splits into halves. Lengths are 1 to 100. */
  BALANCED,
  /** Lengths are 1 to 1,000,000. */
  STAR;

  private static final int DECIMALS = 6;

  public Tree draw(int taxa, Random random) {
    IntArrayList childCounts = new IntArrayList();
    Rationals.Builder lengths = new Rationals.Builder();
    if (this == STAR || taxa == 1) {
      for (int taxon = 0; taxon < taxa; taxon++) {
        childCounts.add(0);
        lengths.add(1 + random.nextInt(1_000_000), 0);
      }
      childCounts.add(taxa);
      lengths.add(0, 0);
    } else {
      addBinary(taxa, random, childCounts, lengths);
    }
    return Tree.of(
        childCounts.toArray(),
        IntStream.range(0, taxa).mapToObj(taxon -> "t" + taxon).toArray(String[]::new),
        lengths.build());
  }

  /**
   * Draws a binary tree by joining two lineages at a time, back from the present. Appends its
   * vertices to {@code childCounts} and {@code lengths} in post-order.
   */
  private void addBinary(
      int taxa, Random random, IntArrayList childCounts, Rationals.Builder lengths) {
    int root = 2 * taxa - 2;
    int[][] children = new int[2][root + 1];
    long[] age = new long[root + 1];
    long[] length = new long[root + 1];
    int[] lineages = IntStream.range(0, taxa).toArray();
    double time = 0;
    for (int v = taxa, count = taxa; v <= root; v++) {
      time += 10 * exponential(random) / count;
      age[v] = Math.round(1e6 * time);
      for (int side = 0; side < 2; side++) {
        int child =
            this == BALANCED
                ? 2 * (v - taxa) + side
                : removeAt(
                    lineages, this == CATERPILLAR ? count - 1 : random.nextInt(count), count);
        count--;
        children[side][v] = child;
        length[child] =
            switch (this) {
              case YULE -> age[v] - age[child];
              case RAGGED -> Math.round(5e6 * exponential(random));
              default -> 1_000_000L * (1 + random.nextInt(100));
            };
      }
      lineages[count++] = v;
    }
    IntArrayList reversed = new IntArrayList();
    for (IntArrayList pending = IntArrayList.from(root); !pending.isEmpty(); ) {
      int v = pending.removeLast();
      reversed.add(v);
      if (v >= taxa) {
        pending.add(children[0][v], children[1][v]);
      }
    }
    for (int i = root; i >= 0; i--) {
      childCounts.add(reversed.get(i) < taxa ? 0 : 2);
      lengths.add(length[reversed.get(i)], DECIMALS);
    }
  }

  private static int removeAt(int[] lineages, int place, int count) {
    int taken = lineages[place];
    lineages[place] = lineages[count - 1];
    return taken;
  }

  private static double exponential(Random random) {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
