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
import org.gnap.io.matching.MatchSettings;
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

  /** Returns the default options. */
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

  /** Sets the decimal mark, '.' or ',', for numbers such as 1,200 whose column leaves it open. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("withDecimalMark takes a point or a comma");
    }
    return with(copy -> copy.decimalMark = Optional.of(mark));
  }

  /**
   * Reads the column {@code name}, such as "taxon" or "weight", from under {@code header}. An empty
   * header switches that column off.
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

  /** Ignores the column with this header in any table, or the row with this name in a matrix. */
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

  /** Skips a file's first trees: a count, as in "100", or a share, as in "10%", rounded up. */
  public ReadOptions withBurnIn(String treesOrShare) {
    return with(copy -> copy.burnIn = Optional.of(BurnIn.parse(treesOrShare)));
  }

  /** Uses this tree of the file, counted from 1 after any burn-in. The default is the first. */
  public ReadOptions withTreeIndex(int index) {
    return with(copy -> copy.treeIndex = Optional.of(index));
  }

  /** Removes every match of {@code regex} from each tip's name, before names are matched. */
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

  /** Reads pairs of names for one taxon from a table, such as an edited list of unmatched names. */
  public ReadOptions withRename(Path pairs) {
    return with(copy -> copy.rename = Optional.of(pairs));
  }

  /** Keeps the tips that have no row, with a category such as "LC" or a survival such as "0.95". */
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

  /** Drops the taxa that only the tree or only the table has. A dropped tip counts as extinct. */
  public ReadOptions withDropUnmatched(boolean on) {
    return with(copy -> copy.dropUnmatched = on);
  }

  /**
   * Sets how a success column changes the survivals. The default is {@link SuccessRule#MIX}, but
   * {@link SuccessRule#INDEPENDENT} for a matrix's column that is not headed as a feasibility.
   */
  public ReadOptions withSuccessRule(SuccessRule rule) {
    return with(copy -> copy.successRule = Optional.of(rule));
  }

  Optional<SuccessRule> successRule() {
    return successRule;
  }

  /** Also passes each note to the listener as it arises, even if the input is then refused. */
  public ReadOptions withNoteListener(Consumer<String> newListener) {
    return with(copy -> copy.listener = newListener);
  }

  /** Returns the settings for a file that is read on its own, outside a {@link Source}. */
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

  /** Returns the options for matching. The list of unmatched names may not overwrite an input. */
  MatchSettings matching(List<Path> inputs) {
    Optional<OutputFile> list = unmatched.map(file -> OutputFile.prepare(file, inputs, List.of()));
    return new MatchSettings(
        strip,
        rename,
        unlisted,
        dropUnmatched,
        mismatch -> list.ifPresent(file -> file.write(out -> UnmatchedTable.write(mismatch, out))));
  }

  /** Refuses options for a tree file, or for matching names, that the input has no use for. */
  @Internal
  public void refuseInapplicable(boolean hasTreeFile, boolean matchesNames) {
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
