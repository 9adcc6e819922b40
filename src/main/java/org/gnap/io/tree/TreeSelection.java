package org.gnap.io.tree;

import com.carrotsearch.hppc.DoubleArrayList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.gnap.text.Figures;
import org.gnap.text.Names;

/**
 * Picks trees from a file that may be a posterior sample. It skips the burn-in, and says when the
 * trees that are used may still be part of it. Trees are counted from 1, after the burn-in.
 */
public final class TreeSelection {
  /** An outlier's log length is this many robust standard deviations away from the median. */
  private static final double OUTLIER_DEVIATIONS = 5;

  /** A length within this factor of the median is never an outlier. */
  private static final double MIN_OUTLIER_FACTOR = 1.5;

  /** A length beyond this factor of the median is always an outlier. */
  private static final double MAX_OUTLIER_FACTOR = 5;

  /**
   * One tree of a file.
   *
   * @param trees how many the file holds
   * @param oneOfMany which tree this is, as in "tree 3 of the 100 in a.nex", unless it is the only
   *     one
   */
  public record Chosen(Tree tree, int trees, Optional<String> oneOfMany) {}

  private final Path file;
  private final Optional<BurnIn> burnIn;
  private final FileSettings options;
  private final int skipped;
  private final DoubleArrayList lengths = new DoubleArrayList();
  private boolean isRawChain;

  public TreeSelection(Path file, Optional<BurnIn> burnIn, FileSettings options) {
    this.file = file;
    this.burnIn = burnIn;
    this.options = options;
    skipped = burnIn.map(given -> given.treesToSkip(this::countTrees)).orElse(0);
  }

  private int countTrees() {
    requireRereadable(file, "withBurnIn with a share counts the trees first");
    try (TreeFile trees = TreeFile.open(file, options.quiet())) {
      while (trees.advance()) {
        trees.skip();
      }
      return trees.index();
    }
  }

  /** Refuses a pipe. {@code why} tells the user what needs to read the file twice. */
  public static void requireRereadable(Path file, String why) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new InputException(file + ": " + why + ", so it needs a file and not a pipe");
    }
  }

  /** Reads the tree numbered {@code index}, or else the first. */
  public Chosen one(Optional<Integer> index) {
    int wanted = index.orElse(1);
    Tree tree = readOneAndMeasureRest(wanted);
    if (lengths.size() > 1 && index.isEmpty()) {
      note(
          "holds "
              + Names.count(lengths.size(), "tree")
              + (skipped > 0 ? " after the burn-in" : "")
              + ", and the first is used. withTreeIndex(N) picks another.");
    }
    notePossibleBurnIn(IntStream.of(wanted), wanted == 1);
    return chosen(tree, wanted);
  }

  /** Reads the first tree, for a caller that goes on to use them all. */
  public Chosen firstOfAll() {
    Tree tree = readOneAndMeasureRest(1);
    notePossibleBurnIn(IntStream.rangeClosed(1, lengths.size()), true);
    return chosen(tree, 1);
  }

  private Chosen chosen(Tree tree, int number) {
    int trees = skipped + lengths.size();
    String which =
        "tree "
            + Figures.grouped(number)
            + " of the "
            + Figures.grouped(lengths.size())
            + " in "
            + file.getFileName()
            + (skipped > 0 ? " after a burn-in of " + Figures.grouped(skipped) : "");
    return new Chosen(tree, trees, trees > 1 ? Optional.of(which) : Optional.empty());
  }

  /**
   * Applies {@code make} to each tree after the burn-in, lazily. The stream holds the file open. It
   * gives no notes, since they would differ from the first tree's only in their numbers.
   */
  public <T> Stream<T> stream(Function<Tree, T> make) {
    TreeFile trees = TreeFile.open(file, options.quiet());
    Spliterator<T> inOrder =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            Optional<T> made = next(trees, make);
            made.ifPresent(action);
            return made.isPresent();
          }
        };
    return StreamSupport.stream(inOrder, false).onClose(trees::close);
  }

  private <T> Optional<T> next(TreeFile trees, Function<Tree, T> make) {
    while (trees.advance()) {
      if (trees.index() <= skipped) {
        trees.skip();
        continue;
      }
      try {
        return Optional.of(make.apply(trees.read()));
      } catch (InputException bad) {
        throw new InputException(
            "tree " + (trees.index() - skipped) + ": " + bad.getMessage(), bad);
      }
    }
    return Optional.empty();
  }

  private Tree readOneAndMeasureRest(int wanted) {
    Tree tree = null;
    lengths.clear();
    boolean isInChain = false;
    try (TreeFile trees = TreeFile.open(file, options)) {
      while (trees.advance()) {
        boolean startsChain = trees.startsChain();
        isRawChain |= trees.index() == 1 && startsChain;
        if (startsChain && isInChain) {
          note(
              "joins several MCMC runs: another starts at tree "
                  + trees.index()
                  + " of the file. A burn-in skips only the start of the first run, so take it off each run before you join them.");
        }
        isInChain = isRawChain && !startsChain;
        if (trees.index() <= skipped) {
          trees.skip();
        } else if (trees.index() - skipped == wanted) {
          tree = trees.read();
          lengths.add(tree.totalLength());
        } else {
          lengths.add(trees.measureLength());
        }
      }
      if (tree == null) {
        throw new InputException(
            file
                + ": holds "
                + Names.count(trees.index(), "tree")
                + (lengths.isEmpty()
                    ? ", so a burn-in of " + skipped + " leaves none"
                    : (skipped > 0 ? ", " + lengths.size() + " of them after the burn-in" : "")
                        + ", so there is no tree "
                        + wanted
                        + ". They are counted from 1"));
      }
    }
    if (skipped > 0) {
      note(
          "starts with "
              + Names.count(skipped, "tree that is", "trees that are")
              + " skipped as burn-in. The others are counted from 1.");
    }
    return tree;
  }

  private void notePossibleBurnIn(IntStream used, boolean usesFirst) {
    if (isRawChain && usesFirst && burnIn.isEmpty() && lengths.size() > 1) {
      note(
          "looks like a raw MCMC chain, whose first trees are not yet from the posterior. Skip them with withBurnIn(\"N\") or withBurnIn(\"P%\"), such as withBurnIn(\"10%\").");
    }
    double median = lowerMedian(Arrays.stream(lengths.toArray()));
    if (median <= 0 || options.unitLengths()) {
      return;
    }
    // For normal data, the standard deviation is 1.4826 times the median absolute deviation.
    double spread =
        1.4826
            * lowerMedian(
                Arrays.stream(lengths.toArray()).map(length -> logDistance(length, median)));
    double limit =
        Math.max(
            Math.log(MIN_OUTLIER_FACTOR),
            Math.min(Math.log(MAX_OUTLIER_FACTOR), OUTLIER_DEVIATIONS * spread));
    List<String> outliers =
        used.filter(tree -> logDistance(lengths.get(tree - 1), median) > limit)
            .mapToObj(tree -> describeOutlier(tree, lengths.get(tree - 1) / median))
            .toList();
    if (!outliers.isEmpty()) {
      note(
          "has a median tree length of "
              + Figures.rounded(median, 4)
              + ", beside which "
              + (outliers.size() == 1 ? "this is an outlier: " : "these are outliers: ")
              + Names.list(outliers, each -> each)
              + ". If the chain had not yet settled, skip its start with "
              + (skipped > 0 ? "a longer " : "")
              + "withBurnIn.");
    }
  }

  private static String describeOutlier(int tree, double factor) {
    return "tree " + tree + " (" + Figures.rounded(factor, 3) + " times)";
  }

  private static double logDistance(double length, double median) {
    return Math.abs(Math.log(length / median));
  }

  private static double lowerMedian(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[(sorted.length - 1) / 2];
  }

  private void note(String remark) {
    options.note(file + " " + remark);
  }
}
