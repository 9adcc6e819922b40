package org.gnap.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** Finds a tree's tips by name. Names that come in the tree's order need no index. */
@Internal
public final class TipIndex {
  private final Tree tree;
  private @Nullable NameIndex index;
  private int expected;

  public TipIndex(Tree tree) {
    this.tree = tree;
  }

  public Tree tree() {
    return tree;
  }

  /**
   * The taxon of that name, or {@link NameIndex#MISSING}.
   *
   * @throws InputException if the name could mean either of two tips
   */
  public int find(String name) {
    int tip = expected;
    if (!tree.name(tip).equals(name)) {
      index = index == null ? new NameIndex(tree.taxa(), tree::name) : index;
      tip = index.find(name);
    }
    if (tip == NameIndex.AMBIGUOUS) {
      List<String> alike =
          IntStream.range(0, tree.taxa())
              .mapToObj(tree::name)
              .filter(each -> Names.key(each).equals(Names.key(name)))
              .toList();
      throw new InputException(
          Names.quote(name)
              + " could be any of the tips "
              + Names.list(alike)
              + "; spell it as the tree does");
    }
    expected = tip < 0 ? expected : (tip + 1) % tree.taxa();
    return tip;
  }
}
