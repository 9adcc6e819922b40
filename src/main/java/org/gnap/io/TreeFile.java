package org.gnap.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The trees of a Newick or NEXUS file, one at a time, so that a sample of any size fits in memory.
 */
@Internal
public final class TreeFile implements AutoCloseable {
  private static final String NEXUS = "#NEXUS";

  private final TreeText text;
  private final ReadOptions options;
  private final @Nullable Path file;
  private final @Nullable NexusBlocks nexus;
  private int index;

  TreeFile(TreeText text, ReadOptions options, @Nullable Path file) {
    this.text = text;
    this.options = options;
    this.file = file;
    nexus = text.next() == '#' ? new NexusBlocks(text) : null;
    if (nexus != null && !text.word().equalsIgnoreCase(NEXUS)) {
      throw text.fault("a file that starts with '#' must start with " + NEXUS);
    }
    if (text.next() == '<') {
      throw text.fault("this looks like XML or a web page. Save the tree as Newick or NEXUS");
    }
  }

  public static TreeFile open(Path file, ReadOptions options) {
    try {
      Reader in = InputFiles.text(file, options);
      try {
        return new TreeFile(new TreeText(in, file.toString()), options, file);
      } catch (InputException failure) {
        in.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw InputFiles.fault(file, failure);
    }
  }

  /** Moves to the next tree, which must then be read or skipped. Returns false after the last. */
  public boolean advance() {
    text.rooting = 0;
    boolean found = nexus == null ? text.next() != TreeText.END : nexus.advance();
    index += found ? 1 : 0;
    if (index == 0) {
      throw new InputException(text.file() + ": holds no tree");
    }
    return found;
  }

  /** The number of the current tree, from 1. After the last, the number of trees. */
  public int index() {
    return index;
  }

  public Tree read() {
    TreeAssembler assembler =
        new TreeAssembler(
            text,
            options,
            nexus == null ? UnaryOperator.identity() : nexus::name,
            this::refuseEarlyIfTooLarge);
    NewickParser.parse(text, assembler);
    return assembler.tree();
  }

  /** Checks the tree's grammar and size only. */
  public void skip() {
    NewickParser.parse(text, new NewickParser.Listener() {});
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
      throw InputFiles.fault(text.file(), failure);
    }
  }
}
