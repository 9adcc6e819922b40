package org.gnap.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The shapes of tree that people bring. The tests and the benchmarks share them. */
public enum NaturalTree {
  /** A dated tree. */
  YULE,
  /** The same with every age rounded up to a whole number. */
  AGES,
  /** Four ranks with unit edges. Most groups are small, and a few have up to 300 members. */
  TAXONOMY,
  /** The same with a longer edge for each higher rank. */
  RANKS,
  /** Genera of ten, with unit edges. */
  GENERA,
  /** Halves all the way down, with unit edges. */
  BALANCED,
  /** A dated caterpillar. */
  LADDER,
  /** A star with log-normal lengths. */
  STAR,
  /** A star with unit edges. */
  FLAT,
  /** A star that is given as an MCKP. */
  ITEMS;

  private record Lineage(String newick, long age) {}

  /** The tree in Newick, on the taxa t0, t1 and so on. */
  String draw(int taxa, Random random) {
    List<String> tips = IntStream.range(0, taxa).mapToObj(taxon -> "t" + taxon).toList();
    IntSupplier skewed =
        () -> (int) Math.min(300, StrictMath.pow(1 - random.nextDouble(), -1 / 0.9));
    return switch (this) {
          case YULE -> dated(tips, 6, random);
          case AGES -> dated(tips, 0, random);
          case TAXONOMY -> ranked(tips, skewed, 1, 1, 1, 1);
          case RANKS -> ranked(tips, skewed, 5, 15, 30, 50);
          case GENERA -> ranked(tips, () -> 10, 1, 1);
          case BALANCED ->
              ranked(
                  tips,
                  () -> 2,
                  IntStream.iterate(1, size -> size < taxa, size -> 2 * size)
                      .map(size -> 1)
                      .toArray());
          case LADDER ->
              IntStream.range(1, taxa)
                  .mapToObj(taxon -> ":1,t" + taxon + ":" + taxon + ")")
                  .collect(Collectors.joining("", "(".repeat(taxa - 1) + "t0", ""));
          case STAR, ITEMS ->
              clade(
                  tips,
                  () ->
                      BigDecimal.valueOf(
                          Math.round(1000 * StrictMath.exp(1.5 + 0.8 * random.nextGaussian())), 3));
          case FLAT -> clade(tips, () -> 1);
        }
        + ";";
  }

  private static String clade(List<String> children, Supplier<Number> length) {
    return children.stream()
        .map(child -> child + ":" + length.get())
        .collect(Collectors.joining(",", "(", ")"));
  }

  private static String ranked(List<String> tips, IntSupplier size, int... lengths) {
    List<String> members = tips;
    for (int rank = 0; rank < lengths.length; rank++) {
      int length = lengths[rank];
      List<String> groups = new ArrayList<>();
      for (int from = 0; from < members.size(); ) {
        int to =
            rank == lengths.length - 1
                ? members.size()
                : Math.min(members.size(), from + size.getAsInt());
        groups.add(clade(members.subList(from, to), () -> length));
        from = to;
      }
      members = groups;
    }
    return members.get(0);
  }

  private static String dated(List<String> tips, int decimals, Random random) {
    List<Lineage> live = new ArrayList<>(tips.stream().map(tip -> new Lineage(tip, 0)).toList());
    for (double time = 0; live.size() > 1; ) {
      time -= 10 * StrictMath.log(1 - random.nextDouble()) / live.size();
      long age = (long) Math.ceil(time * StrictMath.pow(10, decimals));
      StringJoiner pair = new StringJoiner(",", "(", ")");
      for (int side = 0; side < 2; side++) {
        Collections.swap(live, random.nextInt(live.size()), live.size() - 1);
        Lineage child = live.remove(live.size() - 1);
        pair.add(
            child.newick() + ":" + BigDecimal.valueOf(age - child.age(), decimals).toPlainString());
      }
      live.add(new Lineage(pair.toString(), age));
    }
    return live.get(0).newick();
  }
}
