package org.gnap.io.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.io.table.Grid;
import org.gnap.io.table.cell.Cells;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Topic;
import org.gnap.text.Words;

/** Finds signs in a column's numbers that it is no taxon, by comparing it with the likely taxa. */
final class CellEvidence {
  /** A pattern that a taxon would show with less than this chance is a strong sign. */
  private static final double IMPLAUSIBLE = 1e-4;

  /** The looser limit for having only 0 and 1, which is one test and not about ten. */
  private static final double IMPLAUSIBLE_IF_BINARY = 1e-3;

  /** A pattern that a taxon would show with less than this chance is a weak sign. */
  private static final double SUSPICIOUS = 1e-2;

  /** The number of undecided columns at the right end that are tested for being statistics. */
  private static final int EDGE_COLUMNS = 6;

  private static final String BINARY_SIGN = "it has only 0 and 1";

  private final MatrixRoles roles;
  private final Grid grid;
  private final KnownNames names;
  private final Map<Integer, double[]> numbers = new HashMap<>();

  /** The columns that are taxa as far as their names show, in order. */
  private final NavigableSet<Integer> likelyTaxa = new TreeSet<>();

  private final Map<Integer, DerivedColumn.Agreement> derived = new HashMap<>();
  private final boolean arePercentages;
  private final boolean areMostlyBinary;

  /** The likely taxa that have numbers other than 0 and 1. */
  private final NavigableSet<Integer> fractional = new TreeSet<>();

  /** Whether the columns of needs are written as 0 and 1. */
  private final boolean needsAreBinary;

  private final boolean needsHaveBlanks;

  /** The index of the first free project, or -1. */
  private final int baseline;

  /** Compares the {@code undecided} columns with each other and with the known taxa. */
  CellEvidence(MatrixRoles roles, KnownNames names, List<Integer> undecided) {
    this.roles = roles;
    this.names = names;
    grid = roles.grid;
    likelyTaxa.addAll(roles.taxonColumns);
    undecided.stream()
        .filter(column -> !Topic.isAboutAnyTopic(grid.peek(0, column)))
        .forEach(likelyTaxa::add);
    if (likelyTaxa.isEmpty()) {
      likelyTaxa.addAll(undecided);
    }
    arePercentages =
        2 * countBare(number -> number > 1 && number <= 100) > countBare(number -> number > 0);
    areMostlyBinary =
        2 * countBare(number -> number == 0 || number == 1) > countBare(number -> number >= 0);
    likelyTaxa.stream().filter(column -> !isBinary(column)).forEach(fractional::add);
    needsAreBinary =
        roles.needColumns.keySet().stream()
            .anyMatch(
                flag -> Arrays.stream(numbers(flag)).anyMatch(number -> !Double.isNaN(number)));
    needsHaveBlanks = !roles.needColumns.keySet().stream().allMatch(this::hasNoBlanks);
    double[] costs = roles.projectRows.stream().mapToDouble(this::cost).toArray();
    baseline =
        IntStream.range(0, costs.length)
            .filter(project -> costs[project] == 0)
            .findFirst()
            .orElse(-1);
    findDerived(undecided, costs);
  }

  private double[] numbers(int column) {
    return numbers.computeIfAbsent(
        column,
        each -> roles.projectRows.stream().mapToDouble(row -> grid.roughly(row, column)).toArray());
  }

  /** Counts the likely taxa's numbers that pass the test and have no percent sign. */
  private long countBare(DoublePredicate test) {
    long count = 0;
    for (int column : likelyTaxa) {
      double[] cells = numbers(column);
      for (int project = 0; project < cells.length; project++) {
        count += test.test(cells[project]) && !hasPercentSign(project, column) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean hasPercentSign(int project, int column) {
    return grid.peek(roles.projectRows.get(project), column).endsWith("%");
  }

  /** Returns the approximate cost of a row's project, or NaN if it is not known. */
  private double cost(int row) {
    String name = grid.peek(row, 0);
    if (!roles.needColumns.isEmpty()) {
      return roles.needColumns.entrySet().stream()
          .filter(flag -> Cells.yesOrNo(grid.peek(row, flag.getKey())).orElse(false))
          .mapToDouble(flag -> names.actions().rows().get(flag.getValue()).cost().doubleValue())
          .sum();
    }
    Combinations known = names.combinations();
    double cost =
        names.hasActions()
            ? known
                .needs(name)
                .map(needs -> known.cost(needs.stream()).doubleValue())
                .orElse(Double.NaN)
            : grid.roughly(row, roles.columnOf(Column.COST).orElseThrow());
    return Double.isNaN(cost) && Words.namesBaseline(name) ? 0 : cost;
  }

  /**
   * Tests each column near the end against the likely taxa before it, and the first against all
   * others. A column that proves to be a statistic is no longer a likely taxon.
   */
  private void findDerived(List<Integer> undecided, double[] costs) {
    List<Integer> tried =
        new ArrayList<>(
            undecided.subList(Math.max(0, undecided.size() - EDGE_COLUMNS), undecided.size()));
    tried.add(undecided.get(0));
    for (int column : tried) {
      boolean isFirst = likelyTaxa.lower(column) == null;
      List<double[]> others =
          (isFirst ? likelyTaxa.tailSet(column, false) : likelyTaxa.headSet(column, false))
              .stream().map(this::numbers).toList();
      DerivedColumn.of(numbers(column), others, baseline, costs)
          .ifPresent(match -> derived.put(column, match));
      if (chanceOfDerived(column) < IMPLAUSIBLE) {
        likelyTaxa.remove(column);
      }
    }
  }

  private double chanceOfDerived(int column) {
    return derived.containsKey(column) ? derived.get(column).chance() : 1;
  }

  boolean isAtEdge(int column) {
    return likelyTaxa.lower(column) == null || likelyTaxa.higher(column) == null;
  }

  /** Describes a pattern in the cells that is worth a note, though many taxa show it too. */
  Optional<String> weakSign(int column) {
    if (isBinaryAmongFractions(column, SUSPICIOUS) || isLikeNeeds(column)) {
      return Optional.of(BINARY_SIGN);
    } else if (isAtEdge(column) && isZeroAtBaseline(column)) {
      return statistic(column, SUSPICIOUS)
          .or(() -> Optional.of("it alone has nothing at the baseline, like a cost or a benefit"));
    }
    return statistic(column, SUSPICIOUS);
  }

  /** Names the statistic that an edge column equals, if an accident is below {@code maxChance}. */
  private Optional<String> statistic(int column, double maxChance) {
    return Optional.ofNullable(derived.get(column))
        .filter(match -> match.chance() < maxChance && isAtEdge(column))
        .map(match -> "it is " + match.statistic());
  }

  /**
   * Whether an edge column is 1 or 100 at the baseline and lower under every other project, while
   * no other taxon ever falls below its baseline.
   */
  boolean looksLikeSuccess(int column) {
    double[] cells = numbers(column);
    return baseline >= 0
        && cells.length > 2
        && (cells[baseline] == 1 || cells[baseline] == 100)
        && isAtEdge(column)
        && IntStream.range(0, cells.length)
            .allMatch(
                project ->
                    project == baseline || (cells[project] > 0 && cells[project] < cells[baseline]))
        && others(column).skip(1).findAny().isPresent()
        && others(column)
            .noneMatch(other -> Arrays.stream(other).anyMatch(p -> p > 0 && p < other[baseline]));
  }

  private Stream<double[]> others(int column) {
    return likelyTaxa.stream().filter(other -> other != column).map(this::numbers);
  }

  private boolean isLikeNeeds(int column) {
    return needsAreBinary
        && !fractional.isEmpty()
        && isBinary(column)
        && isMixed(column)
        && (hasNoBlanks(column) || needsHaveBlanks);
  }

  /** Whether no fractional taxon stands between the column and some column of needs. */
  private boolean isBesideNeeds(int column) {
    int from = Objects.requireNonNullElse(fractional.lower(column), 0);
    int to = Objects.requireNonNullElse(fractional.higher(column), grid.columns());
    return !roles.needColumns.subMap(from, to).isEmpty();
  }

  private boolean isBinary(int column) {
    return Arrays.stream(numbers(column))
            .allMatch(number -> Double.isNaN(number) || number == 0 || number == 1)
        && IntStream.range(0, roles.projectRows.size())
            .noneMatch(project -> hasPercentSign(project, column));
  }

  private boolean isMixed(int column) {
    return Arrays.stream(numbers(column)).anyMatch(number -> number == 1)
        && Arrays.stream(numbers(column)).anyMatch(number -> number != 1);
  }

  private boolean hasNoBlanks(int column) {
    return Arrays.stream(numbers(column)).noneMatch(Double::isNaN);
  }

  boolean isZeroAtBaseline(int column) {
    return baseline >= 0
        && !(numbers(column)[baseline] > 0)
        && others(column).findAny().isPresent()
        && others(column).allMatch(other -> other[baseline] > 0);
  }

  /** Describes how the cells differ from the other columns' survivals, if they do. */
  private Optional<String> unlikeSurvivals(int column) {
    double[] cells = numbers(column);
    double[] bare =
        IntStream.range(0, cells.length)
            .filter(project -> cells[project] > 0 && !hasPercentSign(project, column))
            .mapToDouble(project -> cells[project])
            .toArray();
    double fullScale = arePercentages ? 100 : 1;
    if (cells.length > 2
        && cells[0] <= 1
        && IntStream.range(0, cells.length)
            .allMatch(project -> cells[project] == Math.rint(cells[0]) + project)) {
      return Optional.of("it numbers the projects");
    } else if (2 * Arrays.stream(bare).filter(number -> number > fullScale).count() > bare.length
        || (arePercentages
            && bare.length > 1
            && Arrays.stream(bare).allMatch(number -> number <= 1))) {
      return Optional.of("its numbers are on another scale");
    }
    return isBinaryAmongFractions(column, IMPLAUSIBLE_IF_BINARY) && !isSavedByAll(column)
        ? Optional.of(BINARY_SIGN)
        : Optional.empty();
  }

  /** Whether the column is 1 except at the baseline, like a taxon that any action saves. */
  private boolean isSavedByAll(int column) {
    return IntStream.range(0, roles.projectRows.size())
        .allMatch(project -> project == baseline || numbers(column)[project] == 1);
  }

  /** Whether the cells are only 0 and 1, with a chance for a taxon below {@code maxChance}. */
  private boolean isBinaryAmongFractions(int column, double maxChance) {
    return roles.needColumns.isEmpty()
        && isBinary(column)
        && isMixed(column)
        && hasNoBlanks(column)
        && chanceOfBinary(column) < maxChance;
  }

  /** Estimates the chance that some taxon has only 0 and 1, by Laplace's rule of succession. */
  private double chanceOfBinary(int column) {
    if (areMostlyBinary) {
      return 1;
    }
    double[] cells =
        others(column)
            .limit(100)
            .flatMapToDouble(Arrays::stream)
            .filter(number -> !Double.isNaN(number))
            .toArray();
    long binary = Arrays.stream(cells).filter(number -> number == 0 || number == 1).count();
    return Math.pow((binary + 1.0) / (cells.length + 2), roles.projectRows.size())
        * likelyTaxa.size();
  }

  /** Describes what in the cells speaks against a taxon, if anything does. */
  Optional<String> strongSign(int column) {
    return unlikeSurvivals(column).or(() -> statistic(column, IMPLAUSIBLE));
  }

  /** Names the statistic that the column follows more closely than a taxon usually would. */
  Optional<String> likelyStatistic(int column) {
    return statistic(column, SUSPICIOUS);
  }

  /** Whether the column agrees with some statistic, even if a taxon well might too. */
  boolean agreesWithStatistic(int column) {
    return derived.containsKey(column);
  }

  /** Whether the column is like the needs, and beside them or named almost like an action. */
  boolean looksLikeAction(int column) {
    return (isLikeNeeds(column) && isBesideNeeds(column))
        || (needsAreBinary
            && isBinary(column)
            && isAtEdge(column)
            && names.actions().isNear(grid.peek(0, column)));
  }
}
