package org.gnap.io.tree;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.io.tree.NewickParser.VertexListener;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.gnap.text.FileFaults;
import org.gnap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The trees of a Newick or NEXUS file or a RevBayes table, one at a time, so that a sample of any
 * size fits in memory.
 */
public final class TreeFile implements AutoCloseable {
  private static final String NEXUS = "#NEXUS";
  private static final Pattern COUNT_LINE =
      Pattern.compile("\\d++(?:[ \\t]++\\d++)?[ \\t]*+[\\r\\n]\\s*+[(\\[]");

  private final TreeText text;
  private final FileSettings options;
  private final @Nullable Path file;
  private final TreeContainer container;
  private int index;
  private boolean notedMissingSemicolon;

  public TreeFile(TreeText text, FileSettings options, @Nullable Path file) {
    this.text = text;
    this.options = options;
    this.file = file;
    container = container(text, options);
  }

  private static TreeContainer container(TreeText text, FileSettings options) {
    if (text.peekToken() == '<') {
      throw text.fault("this looks like XML or a web page. Save the tree as Newick or NEXUS");
    }
    if (text.peekToken() != '#') {
      return text.startsWith(TraceTable.HEADER)
          ? new TraceTable(text, options.notes())
          : () -> skipCountLine(text, options);
    }
    if (!text.word().equalsIgnoreCase(NEXUS)) {
      throw text.fault("a file that starts with '#' must start with " + NEXUS);
    }
    return new NexusBlocks(text, options.notes());
  }

  /** Moves to the next tree of a Newick file, and returns false if there is none. */
  private static boolean skipCountLine(TreeText text, FileSettings options) {
    if (text.peekToken() != '(' && text.startsWith(COUNT_LINE)) {
      options.note(
          text.file()
              + " has a line of counts above a tree, as PHYLIP and PAML write. It is not used.");
      text.skipLine();
    }
    return text.peekToken() != TreeText.END;
  }

  static TreeFile open(Path file, FileSettings options) {
    try {
      Reader in = InputFiles.text(file, options);
      try {
        return new TreeFile(new TreeText(in, file.toString()), options, file);
      } catch (InputException failure) {
        in.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
  }

  /** Moves to the next tree, which must then be read or skipped. Returns false after the last. */
  public boolean advance() {
    text.rooting = 0;
    text.clockRate = "";
    boolean found = container.advance();
    index += found ? 1 : 0;
    if (index == 0) {
      throw new InputException(text.file() + ": holds no tree");
    }
    return found;
  }

  /** The number of the current tree, from 1. After the last, the number of trees. */
  int index() {
    return index;
  }

  public Tree read() {
    TreeAssembler assembler =
        new TreeAssembler(text, options, container::name, this::refuseEarlyIfTooLarge);
    parse(assembler);
    return assembler.tree();
  }

  boolean startsChain() {
    return container.startsChain();
  }

  /** Skips the tree, checking only its grammar and size. */
  public void skip() {
    parse(new VertexListener() {});
  }

  /** Skips the tree, and returns its approximate total length. */
  double measureLength() {
    double[] total = {0};
    parse(
        new VertexListener() {
          @Override
          public void edge(@Nullable CharSequence length, boolean aboveRoot) {
            total[0] +=
                length == null || (aboveRoot && !options.rootEdge())
                    ? 0
                    : Numbers.approximate(length);
          }
        });
    return total[0];
  }

  private void parse(VertexListener listener) {
    if (!NewickParser.parse(text, listener) && !notedMissingSemicolon) {
      notedMissingSemicolon = true;
      options.note(
          text.file()
              + ": tree "
              + index
              + " does not end with ';'. Its brackets balance, so it is read as whole. Check that the file is not cut off.");
    }
  }

  /** Skimming a large tree for its size is quicker than running out of memory on it. */
  private void refuseEarlyIfTooLarge() {
    if (file != null && Files.isRegularFile(file)) {
      try (TreeFile again = open(file, options.quiet())) {
        while (again.index < index && again.advance()) {
          again.skip();
        }
      }
    }
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException failure) {
      throw FileFaults.of(text.file(), failure);
    }
  }
}
