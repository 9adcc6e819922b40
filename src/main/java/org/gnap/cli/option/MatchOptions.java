package org.gnap.cli.option;

import java.nio.file.Path;
import org.gnap.io.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a table's names are matched to a tree's tips. */
public final class MatchOptions {
  @Option(
      names = "--unlisted",
      paramLabel = "X",
      description = "Keep tips that have no row, with this category or this survival.")
  @Nullable String unlisted;

  @Option(
      names = "--drop-unmatched",
      description =
          "Leave out taxa that are only in the tree or only in the table, or that --taxa lacks. A tip that is left out counts as extinct.")
  boolean dropUnmatched;

  @Option(
      names = "--unmatched",
      paramLabel = "OUT.csv",
      description = "Write every name that is on one side only, with the nearest on the other.")
  public @Nullable Path unmatchedFile;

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

  ReadOptions addTo(ReadOptions others) {
    ReadOptions options = others.withDropUnmatched(dropUnmatched);
    options = unlisted == null ? options : options.withUnlisted(unlisted);
    options = unmatchedFile == null ? options : options.withUnmatched(unmatchedFile);
    options = renameFile == null ? options : options.withRename(renameFile);
    return strip == null ? options : options.withStrip(strip);
  }
}
