package org.gnap.io.matrix;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.table.Grid;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Topic;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Decides whether a matrix's column of numbers is a taxon, where no option and no other file says.
 * It weighs the words of the header against what {@link CellEvidence} finds.
 */
final class TaxonEvidence {
  private static final Pattern SUBTOTAL =
      Pattern.compile("(?:^|\\()(?:(?:sub-?)?total|mean|average|avg|sum)\\b");

  private final MatrixRoles roles;
  private final Grid grid;
  private final KnownNames names;
  private final CellEvidence cells;

  /** Whether some column is a known taxon, or has a header that is about no {@link Topic}. */
  private final boolean hasPlainNames;

  /** Whether some undecided column's header has no brackets. */
  private final boolean hasBareNames;

  TaxonEvidence(MatrixRoles roles, KnownNames names, List<Integer> undecided) {
    this.roles = roles;
    this.names = names;
    grid = roles.grid;
    cells = new CellEvidence(roles, names, undecided);
    List<String> headers = undecided.stream().map(column -> grid.peek(0, column)).toList();
    hasPlainNames =
        !roles.taxonColumns.isEmpty() || !headers.stream().allMatch(Topic::isAboutAnyTopic);
    hasBareNames = headers.stream().anyMatch(header -> !header.contains("("));
  }

  /**
   * Returns why the column is no taxon, or empty if it is one.
   *
   * @throws InputException if it could be either
   */
  Optional<String> reasonToPassOver(int column) {
    String header = grid.peek(0, column);
    // Where all the names are like "ID 7", they are the taxa.
    Optional<Topic.TopicMatch> words =
        Topic.of(header)
            .filter(match -> hasPlainNames || header.chars().noneMatch(Character::isDigit));
    refuseSuccess(column, words);
    refuseUnpricedAction(column, words);
    Optional<String> byCells = cells.strongSign(column);
    if (words.isPresent() && isSurelyNoTaxon(column, words.get(), byCells.isPresent())) {
      return Optional.of(words.get().topic().noun());
    }
    Optional<String> byWords = words.map(match -> "its name suggests " + match.topic().noun());
    Optional<String> objection =
        byCells.or(() -> byWords.filter(any -> isAmbiguous(column, words.orElseThrow())));
    if (names.listedTaxa().isPresent() || header.isEmpty()) {
      // A column that passes as a taxon here is later refused or dropped as unmatched.
      return objection.or(() -> cells.likelyStatistic(column));
    } else if (objection.isPresent()) {
      throw ambiguity(column, Names.quote(header) + " may be no taxon: " + objection.get());
    }
    Optional<String> sign = byWords.or(() -> cells.weakSign(column));
    if (sign.isPresent()) {
      grid.note(
          "has %s as a taxon, though %s. If it is none, give %s."
              .formatted(Names.quote(header), sign.get(), ColumnSettings.ignoring(header)));
    }
    return Optional.empty();
  }

  /**
   * Whether the header rules out a taxon. Unless it consists of plain words for a topic, the cells
   * must agree. Cells alone never decide: in a small table, a taxon can look like any statistic.
   */
  private boolean isSurelyNoTaxon(int column, Topic.TopicMatch words, boolean hasOddCells) {
    if (words.strength() == Topic.Strength.MENTIONED) {
      return hasOddCells || cells.likelyStatistic(column).isPresent();
    }
    return (words.strength() == Topic.Strength.PLAIN && words.isWhole())
        || (words.topic() != Topic.LOCK
            && (hasOddCells
                || cells.agreesWithStatistic(column)
                || cells.isZeroAtBaseline(column)));
  }

  /**
   * Whether the header could be a taxon's or not, as "Carbon gain", "Mean reptiles", and "Range" at
   * the edge could. "Median wasp" is a wasp.
   */
  private boolean isAmbiguous(int column, Topic.TopicMatch words) {
    return switch (words.strength()) {
      case PLAIN -> true;
      case LIKELY -> cells.isAtEdge(column);
      case MENTIONED ->
          cells.isZeroAtBaseline(column)
              || (hasBareNames && SUBTOTAL.matcher(Names.key(grid.peek(0, column))).find());
    };
  }

  private InputException ambiguity(int column, String cause) {
    return grid.fault(
        0,
        column,
        cause
            + ". To pass it over, give "
            + ColumnSettings.ignoring(grid.peek(0, column))
            + ". To read it as a taxon, list the taxa with withTaxa");
  }

  /** Refuses a column that may be the success, since ignoring it would overstate the survivals. */
  private void refuseSuccess(int column, Optional<Topic.TopicMatch> words) {
    boolean isNamed = words.filter(match -> match.topic() == Topic.SUCCESS).isPresent();
    if (roles.columnOf(Column.SUCCESS).isEmpty()
        && !Column.SUCCESS.isOff(grid.options())
        && (isNamed || (words.isEmpty() && cells.looksLikeSuccess(column)))) {
      String header = grid.peek(0, column);
      throw grid.fault(
          0,
          column,
          Names.quote(header)
              + (isNamed ? " is" : " is 1 at the baseline and less with action, so it may be")
              + " no taxon. If it is the projects' success, give "
              + ColumnSettings.choosing("success", header)
              + ", and else "
              + ColumnSettings.ignoring(header)
              + (isNamed ? "" : ", or list the taxa with withTaxa"));
    }
  }

  /** Refuses a column of 0 and 1 that is like the needs, as it is likely an action with no cost. */
  private void refuseUnpricedAction(int column, Optional<Topic.TopicMatch> words) {
    String header = grid.peek(0, column);
    boolean isRemark =
        words.isPresent()
            && words.get().topic() != Topic.LOCK
            && words.get().strength() == Topic.Strength.PLAIN;
    if (!isRemark && cells.looksLikeAction(column)) {
      throw ambiguity(
          column,
          "there are only 0 and 1 under "
              + names.actions().describeUnknown(header)
              + ". If it is an action, give it a cost there");
    }
  }
}
