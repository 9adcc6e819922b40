package org.gnap.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Names;
import org.gnap.problem.Tree;

/** Reads trees from Newick and NEXUS files, and writes Newick. */
public final class Newick {
  private Newick() {}

  /** One tree of a file, and how many the file holds. */
  @Internal
  public record Chosen(Tree tree, int trees) {}

  /**
   * Reads the file's first tree, without its root edge.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Tree read(Path file) {
    return read(file, 1, ReadOptions.DEFAULT).tree();
  }

  /** Reads the tree with the given number, from 1. */
  @Internal
  public static Chosen read(Path file, int index, ReadOptions options) {
    try (TreeFile trees = TreeFile.open(file, options)) {
      return choose(trees, file.toString(), index);
    }
  }

  /**
   * Reads a tree from Newick text.
   *
   * @throws InputException naming the place and the cause
   */
  public static Tree parse(String newick) {
    return parse(newick, "Newick text", ReadOptions.DEFAULT);
  }

  static Tree parse(String newick, String source, ReadOptions options) {
    try (TreeFile trees =
        new TreeFile(new TreeText(new StringReader(newick), source), options, null)) {
      return choose(trees, source, 1).tree();
    }
  }

  private static Chosen choose(TreeFile trees, String source, int index) {
    Tree tree = null;
    while (trees.advance()) {
      if (trees.index() == index) {
        tree = trees.read();
      } else {
        trees.skip();
      }
    }
    if (tree == null) {
      throw new InputException(
          source
              + ": holds "
              + Names.count(trees.index(), "tree", "trees")
              + ", so there is no tree "
              + index
              + ". They are counted from 1");
    }
    return new Chosen(tree, trees.index());
  }

  /** Writes the tree with exact lengths. */
  @Internal
  public static void write(Tree tree, Appendable out) throws IOException {
    int[] opens = new int[tree.vertices()];
    int[] firstTip = new int[tree.vertices()];
    Arrays.fill(firstTip, -1);
    for (int v = 0; v < tree.vertices(); v++) {
      if (tree.isTip(v)) {
        firstTip[v] = v;
      } else {
        opens[firstTip[v]]++;
      }
      if (v != tree.root() && firstTip[tree.parent(v)] < 0) {
        firstTip[tree.parent(v)] = firstTip[v];
      }
    }
    for (int v = 0; v < tree.vertices(); v++) {
      if (tree.isTip(v)) {
        out.append(v == 0 ? "" : ",")
            .append("(".repeat(opens[v]))
            .append(label(tree.name(tree.taxonAt(v))));
      } else {
        out.append(')');
      }
      out.append(v == tree.root() ? ";" : ":" + tree.lengths().text(v));
    }
  }

  private static String label(String name) {
    boolean plain =
        name.chars()
            .allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-');
    return plain ? name : "'" + name.replace("'", "''") + "'";
  }
}
