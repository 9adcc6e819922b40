package org.gnap.io;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Arrangement;
import org.gnap.choice.Choices;
import org.gnap.choice.LockedRows;
import org.gnap.io.file.FileSettings;
import org.gnap.io.table.Cells;
import org.gnap.io.table.Column;
import org.gnap.io.table.Grid;
import org.gnap.io.table.Layout;
import org.gnap.number.Exact;
import org.gnap.number.Rationals;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.SuccessRates;
import org.gnap.problem.SuccessRule;
import org.gnap.text.Figures;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/**
 * Reads projects from a matrix: a row for each project and a column for each taxon, or the other
 * way round.
 */
final class Matrix {

  private static final BigFraction HUNDRED = BigFraction.of(100);

  /** With projects down its first column. */
  private final Grid grid;

  private final Combinations combinations;
  private final ActionTable actions;
  private final List<Integer> taxa = new ArrayList<>();

  /** The action of each column that says which projects need one. */
  private final Map<Integer, Integer> flags = new LinkedHashMap<>();

  private int success = -1;

  private Matrix(Grid grid, Combinations combinations) {
    this.grid = grid;
    this.combinations = combinations;
    actions = combinations.actions();
    requireNames(grid, "column");
    requireNames(grid.turned(), "project");
    IntStream.range(1, grid.columns()).forEach(this::classify);
    if (taxa.isEmpty() || grid.rows() < 2) {
      throw new InputException(
          grid.name() + ": the matrix has no " + (taxa.isEmpty() ? "taxon" : "project"));
    }
  }

  static Projects read(
      Path file,
      ActionTable actions,
      Optional<Path> parts,
      SuccessRule rule,
      FileSettings options) {
    Combinations combinations = new Combinations(parts, actions, options);
    Matrix matrix =
        new Matrix(
            Orientation.of(Grid.read(file, Layout.GRID, options), combinations, actions),
            combinations);
    if (parts.isPresent() && !matrix.flags.isEmpty()) {
      throw new InputException(
          file
              + ": its columns of TRUE and FALSE say what each project needs, so it does not go with withParts");
    }
    combinations.requireAmong(matrix.grid.below(0).toList(), file);
    return matrix.projects(rule);
  }

  private static void requireNames(Grid grid, String noun) {
    Set<String> seen = new HashSet<>();
    for (int column = 1; column < grid.columns(); column++) {
      String name = grid.text(0, column);
      if (name.isEmpty() || name.length() > InputLimits.TOKEN) {
        throw grid.fault(
            0,
            column,
            "a "
                + noun
                + " has "
                + (name.isEmpty()
                    ? "no name"
                    : "a name of " + InputLimits.exceeded(InputLimits.TOKEN, "characters")));
      } else if (!seen.add(name)) {
        throw grid.fault(0, column, "there is a second " + noun + " " + Names.quote(name));
      }
    }
  }

  private void classify(int column) {
    String header = grid.text(0, column);
    if (actions.find(header) >= 0) {
      flags.put(column, actions.find(header));
    } else if (Orientation.saysTrueOrFalse(grid, column)) {
      throw grid.fault(0, column, "there is TRUE or FALSE under " + actions.unknown(header));
    } else if (grid.is(column, Column.SUCCESS) && success < 0) {
      success = column;
    } else if (grid.is(column, Column.COST)
        || grid.is(column, Column.SUCCESS)
        || grid.is(column, Column.WEIGHT)) {
      throw grid.fault(
          0,
          column,
          Names.quote(header)
              + " is no taxon. A matrix holds survivals and one success; costs belong with the actions, and weights with the taxa");
    } else if (Names.key(header).matches("(?s).*(success|feasibil).*")) {
      if (!grid.isOff(Column.SUCCESS) && success < 0) {
        throw grid.fault(
            0,
            column,
            Names.quote(header)
                + " is no taxon. If it is the projects' success, give "
                + Column.SUCCESS.choosing()
                + ", and else "
                + Column.SUCCESS.switchingOff());
      }
      grid.note("has a column " + Names.quote(header) + " that is not used.");
    } else if (actions.isNear(header)
        && grid.below(column).allMatch(text -> Cells.truth(text).isPresent())
        && !flagsAreWords()) {
      throw grid.fault(0, column, "there are only 0 and 1 under " + actions.unknown(header));
    } else if (grid.below(column)
            .noneMatch(
                text -> text.chars().anyMatch(Character::isDigit) && Cells.number(text).isPresent())
        && !grid.below(column).allMatch(Cells::isMissing)) {
      grid.note("has no number for " + Names.quote(header) + ", so that is not read as a taxon.");
    } else {
      taxa.add(column);
    }
  }

  /** Whether 0 and 1 cannot be needs, since no column has those, or all that do spell them out. */
  private boolean flagsAreWords() {
    return IntStream.range(1, grid.columns())
            .filter(column -> actions.find(grid.text(0, column)) >= 0)
            .flatMap(column -> grid.below(column).mapToInt(text -> text.matches("[01]") ? 1 : 0))
            .sum()
        == 0;
  }

  private int[] needs(int project) {
    String name = grid.text(project, 0);
    if (flags.isEmpty()) {
      return combinations
          .needs(name)
          .orElseThrow(
              () ->
                  grid.fault(
                      project,
                      0,
                      "the project is "
                          + actions.unknown(name)
                          + ". Add it there, with cost 0 if it is the baseline, or list its parts with withParts"))
          .stream()
          .toArray();
    }
    if (flags.keySet().stream().allMatch(column -> Cells.isMissing(grid.text(project, column)))) {
      grid.note("says nothing of what " + Names.quote(name) + " needs, so it is free.");
    }
    return flags.entrySet().stream()
        .filter(
            flag ->
                Cells.truth(grid.text(project, flag.getKey()))
                    .orElseThrow(
                        () ->
                            grid.fault(
                                project,
                                flag.getKey(),
                                Names.quote(grid.text(0, flag.getKey()))
                                    + " is an action, so "
                                    + Names.quote(name)
                                    + " must have TRUE or FALSE there, not "
                                    + Names.quote(grid.text(project, flag.getKey())))))
        .mapToInt(Map.Entry::getValue)
        .distinct()
        .sorted()
        .toArray();
  }

  /** The cells' numbers as shares. They are all percentages if most are above 1. */
  private List<Optional<BigFraction>> shares(List<Grid.Spot> spots, String noun) {
    List<Optional<BigFraction>> numbers = grid.numbers(spots);
    IntPredicate isBare =
        i ->
            numbers.get(i).filter(number -> number.signum() > 0).isPresent()
                && !text(spots.get(i)).endsWith("%");
    long[] above = new long[2];
    IntStream.range(0, spots.size())
        .filter(isBare)
        .forEach(i -> above[exceedsOne(numbers.get(i).orElseThrow()) ? 1 : 0]++);
    boolean arePercentages = above[1] > above[0];
    if (arePercentages) {
      grid.note(
          "has "
              + noun
              + " values that are mostly above 1, so all are read as percentages."
              + IntStream.range(0, spots.size())
                  .filter(i -> isBare.test(i) && !exceedsOne(numbers.get(i).orElseThrow()))
                  .mapToObj(spots::get)
                  .findFirst()
                  .map(
                      spot ->
                          " That includes "
                              + Figures.grouped(above[0])
                              + " of at most 1, such as "
                              + Names.quote(text(spot))
                              + " at line "
                              + grid.line(spot.row(), spot.column())
                              + ".")
                  .orElse(""));
    }
    List<Optional<BigFraction>> shares = new ArrayList<>();
    for (int i = 0; i < spots.size(); i++) {
      Optional<BigFraction> share =
          arePercentages && isBare.test(i)
              ? numbers.get(i).map(number -> number.divide(HUNDRED))
              : numbers.get(i);
      if (share.filter(number -> number.signum() < 0 || exceedsOne(number)).isPresent()) {
        Grid.Spot spot = spots.get(i);
        throw grid.fault(
            spot.row(),
            spot.column(),
            "the "
                + noun
                + " "
                + Names.quote(text(spot))
                + " of "
                + Names.quote(grid.text(spot.row(), 0))
                + " for "
                + Names.quote(grid.text(0, spot.column()))
                + (share.get().signum() < 0
                    ? " is negative"
                    : arePercentages
                        ? " is above 100%"
                        : " is above 1, though most are not. A probability is written as 0.85 or as 85%"));
      }
      shares.add(share);
    }
    return shares;
  }

  private static boolean exceedsOne(BigFraction number) {
    return Exact.compare(number, BigFraction.ONE) > 0;
  }

  private String text(Grid.Spot spot) {
    return grid.text(spot.row(), spot.column());
  }

  private List<Grid.Spot> spots(List<Integer> columns) {
    return columns.stream()
        .flatMap(
            column -> IntStream.range(1, grid.rows()).mapToObj(row -> new Grid.Spot(row, column)))
        .toList();
  }

  /** Each taxon has the projects that help it, and one more that stands for none of them. */
  private Projects projects(SuccessRule rule) {
    int count = grid.rows() - 1;
    int[][] needs =
        IntStream.rangeClosed(0, count)
            .mapToObj(project -> project == 0 ? new int[0] : needs(project))
            .toArray(int[][]::new);
    List<Optional<BigFraction>> cells = shares(spots(taxa), "survival");
    IntArrayList taxonOfRow = new IntArrayList();
    IntArrayList projectOfRow = new IntArrayList();
    Rationals.Builder survivals = new Rationals.Builder();
    Rationals.Builder costs = new Rationals.Builder();
    for (int taxon = 0; taxon < taxa.size(); taxon++) {
      for (int project = 0; project <= count; project++) {
        BigFraction survival =
            project == 0
                ? BigFraction.ZERO
                : cells.get(taxon * count + project - 1).orElse(BigFraction.ZERO);
        if (project == 0 || survival.signum() > 0) {
          taxonOfRow.add(taxon);
          projectOfRow.add(project);
          survivals.add(survival);
          costs.add(0, 0);
        }
      }
    }
    int[] projects = projectOfRow.toArray();
    String none =
        grid.below(0).anyMatch(name -> Names.key(name).equals("none")) ? "(no project)" : "none";
    Arrangement given =
        Arrangement.of(
            taxa.stream().map(column -> grid.text(0, column)).toArray(String[]::new),
            Arrangement.once(taxa.size()),
            taxonOfRow.toArray(),
            Arrays.stream(projects)
                .mapToObj(project -> project == 0 ? none : grid.text(project, 0))
                .toArray(String[]::new),
            costs.build().followedBy(actions.summableCosts()),
            survivals.build(),
            actions.details(
                Arrays.stream(projects).mapToObj(project -> needs[project]).toArray(int[][]::new)));
    Choices all = success < 0 ? given.choices() : expected(given, projects, rule);
    return Projects.of(all).restrictedTo(locked(actions.applyLocks(all)));
  }

  private Choices expected(Arrangement given, int[] projects, SuccessRule rule) {
    List<Optional<BigFraction>> ofProject = shares(spots(List.of(success)), "success");
    List<String> blank =
        IntStream.range(0, ofProject.size())
            .filter(project -> ofProject.get(project).isEmpty())
            .mapToObj(project -> grid.text(project + 1, 0))
            .toList();
    if (!blank.isEmpty()) {
      grid.note("has no success for " + Names.list(blank) + ", so that is 1.");
    }
    Rationals.Builder chances = new Rationals.Builder().add(1, 0);
    ofProject.forEach(chance -> chances.add(chance.orElse(BigFraction.ONE)));
    int[] inOrder =
        IntStream.range(0, projects.length).map(row -> projects[given.sourceRow(row)]).toArray();
    return SuccessRates.apply(
            rule,
            given.choices(),
            chances.build().select(inOrder),
            (row, cause) -> grid.fault(inOrder[row], 0, cause))
        .choices();
  }

  private Choices locked(Choices choices) {
    Set<String> out = grid.below(0).filter(combinations::isLockedOut).collect(Collectors.toSet());
    LockedRows rows = new LockedRows(choices);
    IntStream.range(0, choices.rows())
        .filter(row -> out.contains(choices.rowName(row)))
        .forEach(rows::remove);
    return out.isEmpty() ? choices : rows.left();
  }
}
