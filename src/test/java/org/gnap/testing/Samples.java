package org.gnap.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.number.Rationals;
import org.gnap.problem.Gnap;
import org.gnap.problem.Tree;

/** Samples of trees with one shape. */
public final class Samples {
  private Samples() {}

  /** The instance on trees whose lengths are each between half and one and a half times its own. */
  public static List<Gnap> around(Gnap gnap, int trees, Random random) {
    Tree tree = gnap.tree();
    int[] children = IntStream.range(0, tree.vertices()).map(tree::childCount).toArray();
    String[] names = IntStream.range(0, tree.taxa()).mapToObj(tree::name).toArray(String[]::new);
    return Stream.generate(
            () -> {
              Rationals.Builder lengths = new Rationals.Builder();
              for (int v = 0; v < children.length; v++) {
                lengths.add((long) (1e6 * tree.length(v) * (0.5 + random.nextDouble())), 6);
              }
              return Gnap.aligned(Tree.of(children, names, lengths.build()), gnap.choices());
            })
        .limit(trees)
        .toList();
  }
}
