package org.gnap.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.file.FileSettings;
import org.gnap.io.matching.MatchOptions;
import org.gnap.io.matching.UnmatchedTable;
import org.gnap.io.table.header.Column;
import org.gnap.io.tree.BurnIn;
import org.gnap.io.tree.TreeSelection;
import org.gnap.problem.InputException;
import org.gnap.problem.Internal;
import org.gnap.problem.Rules;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Names;
import org.gnap.text.OutputFile;

/**
 * How to read files that could be read in more than one way. With the standard options such a file
 * is refused, and the message names the option that would read it. Immutable: each {@code with}
 * method returns a changed copy, and has the command line's flag of the same name.
 */
public final class ReadOptions {
  private Optional<Charset> encoding = Optional.empty();
  private Optional<Character> decimalMark = Optional.empty();
  private final Map<String, String> columns = new HashMap<>();
  private final List<String> ignored = new ArrayList<>();
  private boolean rootEdge;
  private boolean unitLengths;
  private boolean missingAsZero;
  private boolean negativeAsZero;
  private Optional<BurnIn> burnIn = Optional.empty();
  private Optional<Integer> treeIndex = Optional.empty();
  private Optional<Pattern> strip = Optional.empty();
  private Optional<Path> rename = Optional.empty();
  private Optional<String> unlisted = Optional.empty();
  private Optional<Path> unmatched = Optional.empty();
  private boolean dropUnmatched;
  private Optional<SuccessRule> successRule = Optional.empty();
  private Consumer<String> listener = note -> {};

  private ReadOptions() {}

  /** No option set. */
  public static ReadOptions standard() {
    return new ReadOptions();
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    copy.columns.putAll(columns);
    copy.ignored.addAll(ignored);
    copy.rootEdge = rootEdge;
    copy.unitLengths = unitLengths;
    copy.missingAsZero = missingAsZero;
    copy.negativeAsZero = negativeAsZero;
    copy.burnIn = burnIn;
    copy.treeIndex = treeIndex;
    copy.strip = strip;
    copy.rename = rename;
    copy.unlisted = unlisted;
    copy.unmatched = unmatched;
    copy.dropUnmatched = dropUnmatched;
    copy.successRule = successRule;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  /** Reads text in this encoding. The default is to detect it. */
  public ReadOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Optional.of(charset));
  }

  /** Says how to read 1,200 where its column does not: the decimal mark is '.' or ','. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("withDecimalMark takes a point or a comma");
    }
    return with(copy -> copy.decimalMark = Optional.of(mark));
  }

  /**
   * Reads a column, such as "taxon" or "weight", from under the given header. With an empty header,
   * no column is that.
   */
  public ReadOptions withColumn(String name, String header) {
    List<String> known = Arrays.stream(Column.values()).map(Column::title).distinct().toList();
    String title = name.toLowerCase(Locale.ROOT);
    if (!known.contains(title)) {
      throw new InputException(
          "withColumn: there is no column "
              + Names.quote(name)
              + ". The columns are "
              + String.join(", ", known));
    }
    return with(copy -> copy.columns.put(title, Objects.requireNonNull(header)));
  }

  /** Passes over the column under this header in any table, or the row of this name in a matrix. */
  public ReadOptions withIgnore(String header) {
    return with(copy -> copy.ignored.add(Objects.requireNonNull(header)));
  }

  /** Counts the edge above the root. */
  public ReadOptions withRootEdge(boolean on) {
    return with(copy -> copy.rootEdge = on);
  }

  /** Gives every edge length 1, whatever the file says. */
  public ReadOptions withUnitLengths(boolean on) {
    return with(copy -> copy.unitLengths = on);
  }

  /** Gives length 0 to edges that have none. */
  public ReadOptions withMissingAsZero(boolean on) {
    return with(copy -> copy.missingAsZero = on);
  }

  /** Reads negative lengths as 0. */
  public ReadOptions withNegativeAsZero(boolean on) {
    return with(copy -> copy.negativeAsZero = on);
  }

  /**
   * Skips a file's first trees: so many, as in "100", or a share that is rounded up, as in "10%".
   */
  public ReadOptions withBurnIn(String treesOrShare) {
    return with(copy -> copy.burnIn = Optional.of(BurnIn.parse(treesOrShare)));
  }

  /** Uses this tree of the file, counted from 1 after any burn-in. The default is the first. */
  public ReadOptions withTreeIndex(int index) {
    return with(copy -> copy.treeIndex = Optional.of(index));
  }

  /**
   * Takes every match of the regular expression out of each tip's name, before names are matched.
   */
  public ReadOptions withStrip(String regex) {
    try {
      return with(copy -> copy.strip = Optional.of(Pattern.compile(regex)));
    } catch (PatternSyntaxException broken) {
      throw new InputException(
          "withStrip: "
              + Names.quote(regex)
              + " is no regular expression: "
              + broken.getDescription(),
          broken);
    }
  }

  /**
   * Reads a table of pairs of names that are one taxon, such as an edited list of unmatched names.
   */
  public ReadOptions withRename(Path pairs) {
    return with(copy -> copy.rename = Optional.of(pairs));
  }

  /**
   * Keeps the tips that have no row, with this category, as in "LC", or this survival, as in
   * "0.95".
   */
  public ReadOptions withUnlisted(String categoryOrSurvival) {
    return with(copy -> copy.unlisted = Optional.of(categoryOrSurvival));
  }

  /**
   * Writes a CSV file of every name that is only in the tree or only in the table, with the nearest
   * on the other side. It is written even if the input is then refused.
   */
  public ReadOptions withUnmatched(Path file) {
    return with(copy -> copy.unmatched = Optional.of(file));
  }

  /** Leaves out the taxa that are on one side only. A tip that is left out counts as extinct. */
  public ReadOptions withDropUnmatched(boolean on) {
    return with(copy -> copy.dropUnmatched = on);
  }

  /**
   * Says how a success column counts. The default is to mix, or in a matrix, independent chances.
   */
  public ReadOptions withSuccessRule(SuccessRule rule) {
    return with(copy -> copy.successRule = Optional.of(rule));
  }

  Optional<SuccessRule> successRule() {
    return successRule;
  }

  /** Also tells the listener of each note as it arises, so that it hears those before a refusal. */
  public ReadOptions withNoteListener(Consumer<String> newListener) {
    return with(copy -> copy.listener = newListener);
  }

  /** The settings of a file that is read on its own. */
  @Internal
  public FileSettings settings() {
    return settings(Rules.none(), listener, roles -> {});
  }

  FileSettings settings(Rules rules, Consumer<String> notes, Consumer<ColumnRoles> roles) {
    return new FileSettings(
        encoding,
        decimalMark,
        new ColumnSettings(
            Map.copyOf(columns),
            List.copyOf(ignored),
            rules.columns().stream().map(Names::key).collect(Collectors.toSet())),
        rootEdge,
        unitLengths,
        missingAsZero,
        negativeAsZero,
        notes,
        roles);
  }

  @Internal
  public TreeSelection trees(Path file, FileSettings settings) {
    return new TreeSelection(file, burnIn, settings);
  }

  @Internal
  public Optional<Integer> treeIndex() {
    return treeIndex;
  }

  boolean dropsUnmatched() {
    return dropUnmatched;
  }

  Optional<Path> rename() {
    return rename;
  }

  /** The list of unmatched names may replace none of the inputs. */
  MatchOptions matching(List<Path> inputs) {
    Optional<OutputFile> list = unmatched.map(file -> OutputFile.prepare(file, inputs, List.of()));
    return new MatchOptions(
        strip,
        rename,
        unlisted,
        dropUnmatched,
        mismatch -> list.ifPresent(file -> file.write(out -> UnmatchedTable.write(mismatch, out))));
  }

  /** Refuses the options that would mean nothing for an input. */
  @Internal
  public void refuseIdle(boolean hasTreeFile, boolean matchesNames) {
    if (burnIn.isPresent() && !hasTreeFile) {
      throw new InputException("withBurnIn needs withTree");
    }
    if (!matchesNames
        && Stream.of(unlisted, unmatched, rename, strip).anyMatch(Optional::isPresent)) {
      throw new InputException(
          "withUnlisted, withUnmatched, withRename and withStrip need both a tree and projects");
    }
  }
}
