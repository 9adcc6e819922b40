package org.gnap.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.gnap.io.Matching;
import org.gnap.io.UnmatchedTable;
import org.gnap.problem.InputException;
import org.gnap.text.Names;
import org.gnap.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table's names meet a tree's tips. */
final class MatchOptions {
  @Option(
      names = "--unlisted",
      paramLabel = "X",
      description = "Keep tips that have no row, with this category or this survival.")
  @Nullable String unlisted;

  @Option(
      names = "--drop-unmatched",
      description =
          "Leave out taxa that are only in the tree or only in the table. A tip that is left out counts as extinct.")
  boolean dropUnmatched;

  @Option(
      names = "--unmatched",
      paramLabel = "OUT.csv",
      description = "Write every name that is on one side only, with the nearest on the other.")
  @Nullable Path unmatchedFile;

  @Option(
      names = "--rename",
      paramLabel = "FILE",
      description = "Pairs of names to treat as one, such as an edited --unmatched file.")
  @Nullable Path renameFile;

  @Option(
      names = "--strip",
      paramLabel = "REGEX",
      description = "Take the match out of each tip's name, as in '_ott[0-9]+$'.")
  @Nullable String strip;

  /** Whether an option is given that means nothing without both a tree and projects. */
  boolean needsTree() {
    return unlisted != null || unmatchedFile != null || renameFile != null || strip != null;
  }

  Matching matching(Optional<OutputFile> unmatched) {
    return new Matching(
        Optional.ofNullable(strip).map(MatchOptions::pattern),
        Optional.ofNullable(renameFile),
        Optional.ofNullable(unlisted),
        dropUnmatched,
        mismatch ->
            unmatched.ifPresent(file -> file.write(out -> UnmatchedTable.write(mismatch, out))));
  }

  private static Pattern pattern(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException broken) {
      throw new InputException(
          "--strip: "
              + Names.quote(regex)
              + " is no regular expression: "
              + broken.getDescription(),
          broken);
    }
  }
}
