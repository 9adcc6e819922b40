package org.gnap.io.tree;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectHashSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Tree} from the parser's vertices, and refuses bad lengths and tips. */
final class TreeAssembler implements NewickParser.VertexListener {
  private static final int MAX_DUPLICATES = 1000;

  /** What R and Python write for a length that they do not have. */
  private static final Pattern NO_LENGTH = Pattern.compile("(?i)-?nan|na|none|null");

  private static final Pattern DECIMALS = Pattern.compile("\\d+(?:[eE][+-]?\\d+)?");

  /** Counts one kind of flaw, and describes its first occurrence. */
  private final class FlawTally {
    int count;
    String first = "";

    void add(String what) {
      first = count++ == 0 ? what + " at " + text.place() : first;
    }
  }

  private final TreeText text;
  private final FileSettings options;
  private final UnaryOperator<String> translation;
  private final Runnable onLarge;
  private final IntArrayList childCounts = new IntArrayList();
  private final List<String> names = new ArrayList<>();
  private final ObjectHashSet<String> seen = new ObjectHashSet<>();
  private final Rationals.Builder lengths = new Rationals.Builder();
  private final FlawTally missing = new FlawTally();
  private final FlawTally negative = new FlawTally();
  private final FlawTally duplicate = new FlawTally();
  private final Set<String> duplicates = new LinkedHashSet<>();
  private int rootChildren;

  /** Tips that may be the decimals of the length before them, as 5 is in "a:1,5". */
  private final FlawTally decimalCommas = new FlawTally();

  private boolean hasPoint;
  private boolean followsLength;
  private String lastLabel = "";

  TreeAssembler(
      TreeText text, FileSettings options, UnaryOperator<String> translation, Runnable onLarge) {
    this.text = text;
    this.options = options;
    this.translation = translation;
    this.onLarge = onLarge;
  }

  @Override
  public void tip(CharSequence label) {
    lastLabel = label.toString();
    String name = translation.apply(lastLabel);
    if (!seen.add(name)) {
      duplicate.add(Names.quote(name) + " again");
      duplicates.add(name);
      if (duplicate.count == MAX_DUPLICATES) {
        refuseDecimalCommas();
        throw new InputException(text.file() + ": " + duplicateTips());
      }
    }
    names.add(name);
    childCounts.add(0);
  }

  @Override
  public void clade(int children) {
    childCounts.add(children);
    rootChildren = children;
  }

  @Override
  public void onLargeTree() {
    onLarge.run();
  }

  @Override
  public void onSyntaxError() {
    if (followsLength && text.startsWith(Pattern.compile(",\\d+\\s*;"))) {
      decimalCommas.add("a root edge");
    }
    refuseDecimalCommas();
  }

  @Override
  public void edge(@Nullable CharSequence written, boolean aboveRoot) {
    watchForDecimalCommas(written);
    CharSequence length = written == null || isNoLength(written) ? null : written;
    if (aboveRoot) {
      rootEdge(length);
    } else {
      addLength(length);
    }
  }

  private static boolean isNoLength(CharSequence text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && NO_LENGTH.matcher(text).matches();
  }

  private void watchForDecimalCommas(@Nullable CharSequence length) {
    if (hasPoint) {
      return;
    }
    if (length == null
        && followsLength
        && childCounts.get(childCounts.size() - 1) == 0
        && DECIMALS.matcher(lastLabel).matches()) {
      decimalCommas.add(Names.quote("," + lastLabel));
    }
    for (int i = 0; length != null && i < length.length(); i++) {
      hasPoint |= length.charAt(i) == '.';
    }
    followsLength = length != null;
  }

  /** Refuses lengths with decimal commas. Among numbered tips, one suspect tip is not enough. */
  private void refuseDecimalCommas() {
    if (!hasPoint
        && (decimalCommas.count > 1
            || (decimalCommas.count == 1
                && !names.stream().allMatch(DECIMALS.asMatchPredicate())))) {
      throw new InputException(
          text.file()
              + ": the lengths seem to have decimal commas, first "
              + decimalCommas.first
              + ". In Newick a comma starts the next tip. Write the tree again with decimal points; in R, set options(OutDec = \".\") and the numeric locale to C");
    }
  }

  private void addLength(@Nullable CharSequence length) {
    if (options.unitLengths()) {
      lengths.add(1, 0);
    } else if (length == null) {
      missing.add("above " + describeVertex());
      lengths.add(0, 0);
    } else if (Numbers.addPlain(length, lengths) < 0) {
      BigFraction number = number(length);
      if (number.signum() < 0) {
        negative.add(length + " above " + describeVertex());
      }
      try {
        lengths.add(number.signum() < 0 ? BigFraction.ZERO : number);
      } catch (InputException outOfRange) {
        throw text.fault("the length " + outOfRange.getMessage());
      }
    }
  }

  private BigFraction number(CharSequence length) {
    Optional<BigFraction> number = Numbers.parse(length.toString());
    if (number.isEmpty()) {
      String quoted = Names.quote(length.toString());
      throw text.fault("the length " + quoted + " above " + describeVertex() + " is not a number");
    }
    return number.get();
  }

  private String describeVertex() {
    return (childCounts.get(childCounts.size() - 1) == 0 ? "" : "the clade that ends with ")
        + Names.quote(names.get(names.size() - 1));
  }

  /** Ends the tree. A root edge that counts, or a tree of one tip, gets a new root above it. */
  private void rootEdge(@Nullable CharSequence length) {
    boolean given = length != null && number(length).signum() != 0;
    if (given && options.rootEdge()) {
      addLength(length);
      childCounts.add(1);
    } else if (childCounts.size() == 1) {
      lengths.add(0, 0);
      childCounts.add(1);
    }
    if (given && !options.rootEdge()) {
      options.note(
          text.file()
              + " has a root edge of length "
              + length
              + ", which is left out. withRootEdge(true) counts it.");
    }
    lengths.add(0, 0);
  }

  Tree tree() {
    refuseDecimalCommas();
    List<String> faults = new ArrayList<>();
    if (missing.count > 0 && !options.missingAsZero()) {
      faults.add(
          Names.count(missing.count, "edge has", "edges have")
              + " a missing length, the first "
              + missing.first
              + ". withUnitLengths(true) gives every edge length 1, and withMissingAsZero(true) gives these length 0");
    } else if (missing.count > 0) {
      noteReadAsZero(missing, "missing");
    }
    if (negative.count > 0 && !options.negativeAsZero()) {
      faults.add(
          Names.count(negative.count, "edge has", "edges have")
              + " a negative length, the first "
              + negative.first
              + ". withNegativeAsZero(true) reads them as 0");
    } else if (negative.count > 0) {
      noteReadAsZero(negative, "negative");
    }
    if (duplicate.count > 0) {
      faults.add(duplicateTips());
    }
    if (!faults.isEmpty()) {
      throw new InputException(
          text.file()
              + ": in a tree of "
              + Names.count(names.size(), "tip")
              + ", "
              + String.join(".\n  Also, ", faults));
    }
    Tree tree = Tree.of(childCounts.toArray(), names.toArray(String[]::new), lengths.build());
    if (text.rooting == 'U' || (text.rooting != 'R' && rootChildren == 3 && names.size() > 3)) {
      options.note(
          text.file()
              + (text.rooting == 'U'
                  ? " is marked as unrooted."
                  : " looks unrooted: its root has three children.")
              + " It is taken as rooted where it is written, and another root would change the answer.");
    }
    if (!options.unitLengths()
        && !text.clockRate.isEmpty()
        && Numbers.approximate(text.clockRate) != 1) {
      options.note(
          text.file()
              + " has clockrate="
              + text.clockRate
              + ", so its lengths are substitutions, not time. They are used as they stand. To get time, divide each tree's lengths by its own rate.");
    }
    return tree;
  }

  private void noteReadAsZero(FlawTally flaws, String adjective) {
    String counted = Names.count(flaws.count, adjective + " length is", adjective + " lengths are");
    options.note(text.file() + ": " + counted + " read as 0.");
  }

  private String duplicateTips() {
    return "there are duplicate tips: %s, first %s. Give each tip its own name"
        .formatted(Names.list(List.copyOf(duplicates)), duplicate.first);
  }
}
