package org.gnap.io;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.gnap.io.file.FileSettings;
import org.gnap.io.tree.TreeFile;
import org.gnap.io.tree.TreeSelection;
import org.gnap.io.tree.TreeText;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Tree;

/** Reads trees from Newick and NEXUS files. */
public final class Newick {
  private Newick() {}

  /**
   * Reads the file's first tree, without its root edge.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Tree read(Path file) {
    return ReadLog.readWithNotes(
        settings ->
            new TreeSelection(file, Optional.empty(), settings).one(Optional.empty()).tree(),
        Tree::withNotes);
  }

  /**
   * Reads a tree from Newick text.
   *
   * @throws InputException naming the place and the cause
   */
  public static Tree parse(String newick) {
    return ReadLog.readWithNotes(
        settings -> parse(newick, "Newick text", settings), Tree::withNotes);
  }

  static Tree parse(String newick, String source, FileSettings options) {
    try (TreeFile trees =
        new TreeFile(new TreeText(new StringReader(newick), source), options, null)) {
      trees.advance();
      Tree first = trees.read();
      while (trees.advance()) {
        trees.skip();
      }
      return first;
    }
  }

  /** Writes the tree as Newick text, with exact lengths. */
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
