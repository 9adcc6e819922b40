package org.gnap.io.tree;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gnap.problem.InputException;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;
import org.jspecify.annotations.Nullable;

/** Parses one Newick tree without recursion, and reports each vertex in post-order. */
final class NewickParser {
  /** Receives each vertex, and then the edge above it. Texts are valid only during the call. */
  interface VertexListener {
    default void tip(CharSequence label) {}

    default void clade(int children) {}

    /** The length is null if the file gives none. */
    default void edge(@Nullable CharSequence length, boolean aboveRoot) {}

    /** Called once, when the tree reaches {@code LARGE_TREE_VERTICES} vertices. */
    default void onLargeTree() {}

    /** Called before a fault of grammar is reported, so that a likelier cause can be thrown. */
    default void onSyntaxError() {}
  }

  private static final int LARGE_TREE_VERTICES = 2_500_000;

  /** How extended Newick marks a vertex that has several parents. */
  private static final Pattern HYBRID =
      Pattern.compile("(?:^#[A-Za-z]*|#(?:H|R|LGT)|(?<=\\S)#)\\d+$");

  private final TreeText text;
  private final VertexListener listener;

  /** For each clade that is still open, the number of its children so far. */
  private final IntArrayList openClades = new IntArrayList();

  private final Set<String> hybrids = new HashSet<>();

  /** For each label with a hybrid's mark, whether it was first seen on a tip. */
  private final Map<String, Boolean> firstSeenOnTip = new HashMap<>();

  private boolean isAtHybrid;
  private int tips;
  private int vertices;
  private boolean lacksSemicolon;

  private NewickParser(TreeText text, VertexListener listener) {
    this.text = text;
    this.listener = listener;
  }

  /** Reads up to and including the tree's semicolon, and returns false if it had none. */
  static boolean parse(TreeText text, VertexListener listener) {
    NewickParser parser = new NewickParser(text, listener);
    do {
      parser.descend();
    } while (parser.ascend());
    return !parser.lacksSemicolon;
  }

  private void descend() {
    while (text.accept('(')) {
      countVertex();
      openClades.add(1);
    }
    boolean isQuoted = text.peekToken() == '\'';
    CharSequence label = text.label();
    if (label.isEmpty()) {
      throw text.peekToken() == TreeText.END && !isQuoted
          ? unexpected()
          : text.fault("a tip has no name");
    }
    countVertex();
    if (++tips > InputLimits.TAXA) {
      throw text.fault("the tree has " + InputLimits.exceeded(InputLimits.TAXA, "tips"));
    }
    watchForHybrid(label, isQuoted, true);
    listener.tip(label);
  }

  /**
   * Refuses a network. An ordinary name may end like a hybrid's mark, so the evidence must be the
   * same mark twice, or a tip that has no other name.
   */
  private void watchForHybrid(CharSequence label, boolean isQuoted, boolean isTip) {
    int mark = label.length() - 1;
    while (mark >= 0 && label.charAt(mark) != '#') {
      mark--;
    }
    isAtHybrid = mark >= 0 && !isQuoted && HYBRID.matcher(label).find();
    if (isAtHybrid) {
      String tag = label.subSequence(mark, label.length()).toString();
      boolean hasType = Character.isLetter(tag.charAt(1));
      boolean isRepeated = !hybrids.add(tag);
      // PAML marks many branches with #1, so a bare # needs a tip and a clade with the same label.
      boolean isTipAndClade =
          firstSeenOnTip.merge(label.toString(), isTip, (earlier, now) -> earlier) != isTip;
      boolean hasNoName = isTip && mark == 0;
      if (isTipAndClade || (hasType && isRepeated) || (hasNoName && (hasType || isRepeated))) {
        throw networkFault();
      }
    }
  }

  private InputException networkFault() {
    return text.fault(
        "this is a network in extended Newick, with the hybrid "
            + Names.list(hybrids.stream().sorted().toList())
            + ". Only trees are read: give one of the trees that it displays");
  }

  /** Closes clades until another child follows, and returns false at the end of the tree. */
  private boolean ascend() {
    while (true) {
      listener.edge(text.accept(':') ? text.label() : null, openClades.isEmpty());
      if (openClades.isEmpty() && text.accept(';')) {
        return false;
      } else if (openClades.isEmpty()
          && vertices > 1
          && (text.peekToken() == TreeText.END || (text.peekToken() == '(' && text.startsLine()))) {
        lacksSemicolon = true;
        return false;
      } else if (!openClades.isEmpty() && text.accept(',')) {
        openClades.buffer[openClades.size() - 1]++;
        return true;
      } else if (!openClades.isEmpty() && text.accept(')')) {
        listener.clade(openClades.removeLast());
        boolean isQuoted = text.peekToken() == '\'';
        watchForHybrid(text.label(), isQuoted, false);
      } else {
        throw unexpected();
      }
    }
  }

  private void countVertex() {
    if (++vertices == LARGE_TREE_VERTICES) {
      listener.onLargeTree();
    } else if (vertices > InputLimits.VERTICES) {
      throw text.fault("the tree has " + InputLimits.exceeded(InputLimits.VERTICES, "vertices"));
    }
  }

  private InputException unexpected() {
    int found = text.peekToken();
    if (found == ':' && isAtHybrid) {
      return networkFault();
    }
    listener.onSyntaxError();
    boolean isAtEnd = found == TreeText.END || found == ';';
    if (isAtEnd && openClades.isEmpty()) {
      return text.fault("the tree does not end with ';'. Is this a Newick or NEXUS file?");
    } else if (isAtEnd) {
      return text.fault(
          "the tree ends with "
              + Names.count(openClades.size(), "'(' that is", "'(' that are")
              + " not closed"
              + (found == TreeText.END ? ". If the file was cut off, delete its last tree" : ""));
    }
    if (openClades.isEmpty() && (found == ')' || found == ',')) {
      return text.fault(
          "found '"
              + (char) found
              + "' with no '(' open"
              + (tips == 1 ? ". Is this a Newick or NEXUS file?" : ""));
    }
    return text.fault(
        "expected "
            + (openClades.isEmpty() ? "';'" : "',' or ')'")
            + " but found "
            + Names.quote(Character.toString(found))
            + ". A name with ( ) [ ] , : or ; needs single quotes");
  }
}
