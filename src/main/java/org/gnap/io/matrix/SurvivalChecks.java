package org.gnap.io.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.io.file.ColumnSettings;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Grid;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Estimates;
import org.gnap.io.table.header.Qualifiers;
import org.gnap.io.table.header.Topic;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * Looks for signs that a matrix's numbers are not one survival for each taxon and project: that
 * they are extinction risks, gains over the baseline, or several estimates.
 */
final class SurvivalChecks {
  /** The word for a matrix's body in an option that takes a header. */
  static final String CELLS = "cells";

  /** The fewest survivals below their baseline that get a matrix refused on its cells alone. */
  private static final int MIN_WORSE = 4;

  /** The most that rounding two numbers to whole percents can add to their sum. */
  private static final double SUM_TOLERANCE = 0.0101;

  /** The share of cells in which estimates may be out of order, as rounded or averaged ones are. */
  private static final double MAX_OUT_OF_ORDER = 0.1;

  private final Grid grid;

  /** The number of paid cells above their taxon's baseline, which is its best free project. */
  private int better;

  /** The number of paid cells below their taxon's baseline. */
  private int worse;

  private int taxaWorseOff;

  /** Whether every paid project's number, added to its taxon's baseline, stays within 1. */
  private boolean couldBeGains = true;

  private SurvivalChecks(Grid grid, Choices choices) {
    this.grid = grid;
    Rationals numbers = choices.benefits();
    for (int taxon = 0; taxon < choices.groups(); taxon++) {
      int baseline = choices.first(taxon);
      int worseBefore = worse;
      for (int row = baseline; row < choices.end(taxon); row++) {
        if (choices.fullCost(row) > 0 && !numbers.isZero(baseline)) {
          better += numbers.get(row) > numbers.get(baseline) ? 1 : 0;
          worse += numbers.get(row) < numbers.get(baseline) ? 1 : 0;
          couldBeGains &= numbers.get(row) + numbers.get(baseline) <= 1 + SUM_TOLERANCE;
        }
      }
      taxaWorseOff += worse > worseBefore ? 1 : 0;
    }
  }

  /** Returns what the cells hold: survival, or extinction if the user has said so. */
  static Column cellQuantity(FileSettings options) {
    return isChosen(Column.EXTINCTION, options) ? Column.EXTINCTION : Column.SURVIVAL;
  }

  private static boolean isChosen(Column column, FileSettings options) {
    return column.chosen(options).filter(CELLS::equalsIgnoreCase).isPresent();
  }

  /**
   * Refuses or notes numbers that look like extinction risks or gains.
   *
   * @param choices the cells as they are written, before any success is applied
   * @param addsToBaseline whether the success rule lets a number below the baseline's still help
   */
  static void check(Grid grid, Choices choices, boolean addsToBaseline) {
    noteMissingBaseline(grid, choices);
    if (!isChosen(cellQuantity(grid.options()), grid.options())) {
      new SurvivalChecks(grid, choices).checkNumbers(addsToBaseline);
    }
  }

  private void checkNumbers(boolean addsToBaseline) {
    // A caption that only mentions the word needs the cells to agree with it.
    Optional<String> risks =
        caption(worse > better ? Qualifiers::mentionsExtinction : Qualifiers::namesRisks);
    Optional<String> gains =
        caption(worse > better ? Topic.GAIN::isMentionedIn : Qualifiers::namesGains);
    boolean areMostlyWorse = !addsToBaseline && worse > better;
    String cells = "most projects have lower numbers than the baseline";
    if (gains.isPresent()
        && couldBeGains
        && (worse > 0 || better == 0 || gains.get().equals(grid.peek(0, 0)))) {
      throw refusal("it says " + Names.quote(gains.get()), false, true);
    } else if (risks.isPresent() && better <= worse) {
      throw refusal("it says " + Names.quote(risks.get()), true, false);
    } else if (areMostlyWorse
        && worse >= MIN_WORSE
        && taxaWorseOff > 1
        && (better == 0 || couldBeGains)) {
      throw refusal(cells, better == 0, couldBeGains);
    }
    Predicate<String> mentionsEither =
        text -> Qualifiers.mentionsExtinction(text) || Topic.GAIN.isMentionedIn(text);
    Optional<String> sign = caption(mentionsEither).map(text -> "says " + Names.quote(text));
    if (sign.isEmpty() && areMostlyWorse) {
      sign = Optional.of("shows that " + cells);
    } else if (sign.isEmpty() && better == 0 && mentionsEither.test(grid.name())) {
      sign = Optional.of("has a name that speaks of something else");
    }
    String reading = ", but its cells are read as survivals, not as extinction risks or benefits.";
    sign.ifPresent(text -> grid.note(text + reading));
  }

  /** Finds a caption that passes the test. One on survival counts only if most cells are worse. */
  private Optional<String> caption(Predicate<String> test) {
    return grid.captions().stream()
        .filter(test)
        .filter(text -> !Qualifiers.mentionsSurvival(text) || worse > better)
        .findFirst();
  }

  private InputException refusal(String sign, boolean mayBeRisks, boolean mayBeGains) {
    return grid.fault(
        0,
        0,
        "the cells may be "
            + (mayBeRisks ? "extinction risks" : "")
            + (mayBeRisks && mayBeGains ? " or " : "")
            + (mayBeGains ? "benefits, that is gains over the baseline" : "")
            + ", since "
            + sign
            + ". "
            + (mayBeRisks
                ? "For extinction risks, give "
                    + ColumnSettings.choosing("extinction", CELLS)
                    + ". "
                : "")
            + (mayBeGains ? "Benefits are not read: add each taxon's baseline to them first. " : "")
            + "If they are survivals, give "
            + ColumnSettings.choosing("survival", CELLS));
  }

  private static void noteMissingBaseline(Grid grid, Choices choices) {
    List<String> lacking =
        IntStream.range(0, choices.groups())
            .filter(taxon -> choices.benefits().isZero(choices.first(taxon)))
            .mapToObj(choices::groupName)
            .toList();
    if (!lacking.isEmpty()) {
      grid.note(
          "has no baseline above 0 for "
              + (lacking.size() == choices.groups() ? "any taxon" : Names.list(lacking))
              + ", so without a funded project survival is 0. If it is not, give those survivals under a free project. If the cells are benefits, add them to those too.");
    }
  }

  /**
   * Refuses columns that are several estimates of the same taxa or projects. Places are called low
   * and high too, so a refusal needs most of the columns to be named like estimates, and either to
   * keep their order or to include spreads. Weaker signs get a note.
   */
  static void checkEstimates(Grid grid, KnownNames names) {
    List<Integer> columns =
        grid.columnsWhere(
            column ->
                !grid.isIgnored(column)
                    && !names.combinations().knows(grid.peek(0, column))
                    && !names.isTaxon(grid.peek(0, column))
                    && Topic.of(grid.peek(0, column)).filter(Topic.TopicMatch::isWhole).isEmpty());
    List<List<Integer>> families =
        Estimates.families(columns.stream().map(column -> grid.peek(0, column)).toList()).stream()
            .map(family -> family.stream().map(columns::get).toList())
            .toList();
    List<String> estimates =
        families.stream().flatMap(List::stream).map(column -> grid.peek(0, column)).toList();
    if (estimates.isEmpty()) {
      return;
    }
    String sign = Names.list(estimates) + " may be several estimates of the same thing";
    boolean areMost =
        families.size() > 1
            ? 2 * estimates.size() > columns.size()
            : estimates.size() == columns.size() && estimates.size() > 2;
    Predicate<List<Integer>> hasSpread =
        family -> family.stream().anyMatch(column -> Estimates.isSpread(grid.peek(0, column)));
    if (areMost && (areOrdered(grid, families) || families.stream().allMatch(hasSpread))) {
      throw grid.fault(
          0,
          0,
          "the %ss %s. A matrix holds one survival for each taxon and project, so keep one estimate. If each is a taxon, list the taxa with withTaxa"
              .formatted(grid.columnNoun(), sign));
    }
    grid.note(
        "has %ss that are each read by itself, though %s. To pass one over, give withIgnore(HEADER)."
            .formatted(grid.columnNoun(), sign));
  }

  /** Whether each column of a family stays on one side of the next, but for a few cells. */
  private static boolean areOrdered(Grid grid, List<List<Integer>> families) {
    List<Integer> rows =
        grid.transposed().columnsWhere(row -> !Topic.isAboutAnyTopic(grid.peek(row, 0)));
    long compared = 0;
    long outOfOrder = 0;
    for (List<Integer> family : families) {
      for (int next = 1; next < family.size(); next++) {
        int[] pair = {family.get(next - 1), family.get(next)};
        double[] steps =
            rows.stream()
                .mapToDouble(row -> grid.roughly(row, pair[1]) - grid.roughly(row, pair[0]))
                .toArray();
        long up = Arrays.stream(steps).filter(step -> step > 0).count();
        long down = Arrays.stream(steps).filter(step -> step < 0).count();
        compared += up + down;
        outOfOrder += Math.min(up, down);
      }
    }
    return outOfOrder <= MAX_OUT_OF_ORDER * compared;
  }
}
