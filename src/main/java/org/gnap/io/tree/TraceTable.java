package org.gnap.io.tree;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gnap.problem.InputException;

/** The table in which RevBayes logs trees: a header, then a line for each iteration. */
final class TraceTable implements TreeContainer {
  static final Pattern HEADER = Pattern.compile("(?i)\"?iteration\"?[\t ,][^(;\r\n]*(?:[\r\n]|$)");

  private final TreeText text;
  private final Consumer<String> notes;
  private boolean isFirstState;
  private boolean notedExtraTrees;

  TraceTable(TreeText text, Consumer<String> notes) {
    this.text = text;
    this.notes = notes;
  }

  @Override
  public boolean advance() {
    for (long line = text.line();
        text.peekToken() != TreeText.END && text.line() == line;
        text.advance()) {
      if (text.peekToken() == '(' && !notedExtraTrees) {
        notedExtraTrees = true;
        notes.accept(
            text.file()
                + " has more than one tree on a line. Only the first column of trees is read.");
      }
    }
    if (text.peekToken() == TreeText.END) {
      return false;
    }
    long line = text.line();
    isFirstState = text.word().equals("0");
    while (text.peekToken() != TreeText.END && text.peekToken() != '(' && text.line() == line) {
      text.advance();
    }
    if (text.peekToken() != '(' || text.line() != line) {
      throw new InputException(
          text.file()
              + ", line "
              + line
              + ": this iteration has no tree. Is the file a log of parameters, or cut off?");
    }
    return true;
  }

  @Override
  public boolean startsChain() {
    return isFirstState;
  }
}
