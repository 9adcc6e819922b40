package org.gnap.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.RowNames;
import org.gnap.choice.SideConstraint;
import org.gnap.number.Exact;
import org.gnap.text.Names;

/**
 * Turns the text of each constraint into {@link SideConstraint}s on an instance's rows and actions.
 *
 * <p>The sum runs over the chosen rows if they have its column, and over the paid actions if they
 * have it. A filter lets through the rows and the actions that meet all its conditions. If only the
 * actions have the filter's column and only the rows have the sum's, a row passes if it needs an
 * action that does.
 */
final class ConstraintResolver {
  private final Choices choices;
  private final RuleColumns vocabulary;
  private final Consumer<String> notes;
  private final Map<String, FilterValues> valuesByColumn = new HashMap<>();

  /** A filter's condition, with the {@link Names#key key} of the value that passes. */
  private record ResolvedCondition(String column, String key) {}

  private ConstraintResolver(Choices choices, RuleColumns vocabulary, Consumer<String> notes) {
    this.choices = choices;
    this.vocabulary = vocabulary;
    this.notes = notes;
  }

  /**
   * The choices with the rules' constraints added. Filters are checked against the rows from before
   * any lock.
   */
  static Choices add(
      Rules rules, Instance instance, List<String> categories, Consumer<String> notes) {
    Choices choices = instance.choices();
    if (rules.parsedConstraints().isEmpty()) {
      return choices;
    }
    Choices all = instance.unlocked().choices();
    ConstraintResolver unlocked =
        new ConstraintResolver(all, new RuleColumns(all, instance.terms(), categories), notes);
    ConstraintResolver locked =
        new ConstraintResolver(
            choices, new RuleColumns(choices, instance.terms(), categories), notes);
    List<SideConstraint> constraints = new ArrayList<>(choices.details().constraints());
    for (ConstraintText text : rules.parsedConstraints()) {
      try {
        List<ResolvedCondition> filter = unlocked.check(text);
        unlocked.noteAlwaysFunded(text, filter, instance.terms());
        constraints.addAll(locked.resolve(text, filter));
      } catch (InputException fault) {
        throw text.fault(String.valueOf(fault.getMessage()));
      }
    }
    Choices constrained = choices.with(choices.details().withConstraints(constraints));
    RowNames.clash(constrained)
        .ifPresent(
            rows -> {
              throw new InputException(
                  Names.quote(choices.groupName(choices.groupOf(rows[0])))
                      + " has two rows called "
                      + Names.quote(choices.rowName(rows[0]))
                      + ", which a constraint tells apart. Give them different names");
            });
    return constrained;
  }

  private int actions() {
    return choices.details().actions().count();
  }

  /** Finds the value of each condition in its column, and notes those that nearly match. */
  private List<ResolvedCondition> check(ConstraintText text) {
    List<ResolvedCondition> filter = new ArrayList<>();
    for (ConstraintText.Condition condition : text.filter()) {
      String column = condition.column();
      Optional<RuleColumns.Field> ofRows = vocabulary.ofRows(column);
      Optional<RuleColumns.Field> ofActions = vocabulary.ofActions(column);
      RuleColumns.Field field =
          ofRows
              .or(() -> ofActions)
              .orElseThrow(
                  () ->
                      new InputException(
                          column.matches("(?s).*[!<>]")
                              ? "a filter's conditions take only ="
                              : vocabulary.unknown(column)));
      FilterValues values =
          valuesByColumn.computeIfAbsent(
              column,
              each ->
                  new FilterValues(
                      Stream.concat(texts(ofRows, choices.rows()), texts(ofActions, actions()))));
      String key = values.keyOf(condition);
      // The names of taxa, projects and actions are meant to differ, however alike they are.
      List<String> near = field.table().isEmpty() ? List.of() : values.near(key);
      if (!near.isEmpty()) {
        notes.accept(
            "In %s these values under %s nearly match, and do not count: %s. If they should, spell them alike."
                .formatted(Names.quote(text.text()), Names.quote(column), Names.list(near)));
      }
      filter.add(new ResolvedCondition(column, key));
    }
    if (filter.size() > 1
        && IntStream.range(0, choices.rows()).noneMatch(rowsThatPass(text, filter))
        && IntStream.range(0, actions()).noneMatch(passing(filter, vocabulary::ofActions))) {
      throw new InputException("nothing meets all the conditions of its filter");
    }
    return filter;
  }

  /**
   * A result lists as funded what costs more than its group's cheapest row, but the sum {@code
   * funded} counts all that is not free. The two differ where a group has no free row.
   */
  private void noteAlwaysFunded(ConstraintText text, List<ResolvedCondition> filter, Terms terms) {
    if (vocabulary.ofRows(text.sum()).filter(RuleColumns.Field::isFunded).isEmpty()) {
      return;
    }
    IntPredicate counts = rowsThatPass(text, filter);
    List<String> unfree =
        IntStream.range(0, choices.groups())
            .filter(
                group ->
                    choices.fullCost(choices.first(group)) > 0 && counts.test(choices.first(group)))
            .mapToObj(choices::groupName)
            .toList();
    if (!unfree.isEmpty()) {
      notes.accept(
          "In "
              + Names.quote(text.text())
              + " funded counts each "
              + terms.group()
              + " whose "
              + terms.row()
              + " is not free. "
              + terms.count(unfree.size())
              + (unfree.size() == 1 ? " has" : " have")
              + " no free "
              + terms.row()
              + ", and so "
              + (unfree.size() == 1 ? "counts" : "count")
              + " even with the cheapest: "
              + Names.list(unfree)
              + ". To count something else, add a column of 0 and 1 and limit its sum.");
    }
  }

  private static Stream<String> texts(Optional<RuleColumns.Field> field, int size) {
    return field.stream().flatMap(each -> IntStream.range(0, size).mapToObj(each.text()));
  }

  /** The rows or actions that meet all the conditions. None meets one whose column they lack. */
  private static IntPredicate passing(
      List<ResolvedCondition> filter, Function<String, Optional<RuleColumns.Field>> fields) {
    IntPredicate all = i -> true;
    for (ResolvedCondition wanted : filter) {
      Optional<RuleColumns.Field> field = fields.apply(wanted.column());
      Map<String, Boolean> known = new HashMap<>();
      all =
          all.and(
              i ->
                  field.isPresent()
                      && known.computeIfAbsent(
                          field.get().text().apply(i),
                          each -> Names.key(each).equals(wanted.key())));
    }
    return all;
  }

  /** The conditions whose column the rows, or the actions, do not have. */
  private static List<ResolvedCondition> lacking(
      List<ResolvedCondition> filter, Function<String, Optional<RuleColumns.Field>> fields) {
    return filter.stream().filter(wanted -> fields.apply(wanted.column()).isEmpty()).toList();
  }

  private IntPredicate rowsThatPass(ConstraintText text, List<ResolvedCondition> filter) {
    List<ResolvedCondition> onActions = lacking(filter, vocabulary::ofRows);
    if (onActions.isEmpty() || vocabulary.ofActions(text.sum()).isPresent()) {
      return passing(filter, vocabulary::ofRows);
    }
    IntPredicate actionPasses = passing(onActions, vocabulary::ofActions);
    return passing(
            filter.stream().filter(wanted -> !onActions.contains(wanted)).toList(),
            vocabulary::ofRows)
        .and(row -> Arrays.stream(choices.details().needs(row)).anyMatch(actionPasses));
  }

  private List<SideConstraint> resolve(ConstraintText text, List<ResolvedCondition> filter) {
    Optional<RuleColumns.Field> ofRows = vocabulary.ofRows(text.sum());
    Optional<RuleColumns.Field> ofActions = vocabulary.ofActions(text.sum());
    if (ofRows.isEmpty() && ofActions.isEmpty()) {
      throw new InputException(vocabulary.unknown(text.sum()));
    }
    BigFraction[] rows = amounts(ofRows, choices.rows());
    BigFraction[] actions = amounts(ofActions, actions());
    BigFraction limit = limit(text, rows, actions);
    if (!filter.isEmpty()) {
      filter(text, filter, rows, actions);
    }
    BigFraction[] all =
        Stream.concat(Stream.of(rows), Stream.of(actions)).toArray(BigFraction[]::new);
    return inequalities(text, limit, all).stream()
        .map(
            each ->
                SideConstraint.of(
                    each, all, rows.length, row -> choices.count(choices.groupOf(row))))
        .toList();
  }

  /** The limit in the unit of the amounts, where only one of the two has a percent sign. */
  private BigFraction limit(ConstraintText text, BigFraction[] rows, BigFraction[] actions) {
    BigFraction limit = text.limit();
    if (text.isPercentage()
        && !hasPercentSigns(text.sum())
        && Stream.concat(Stream.of(rows), Stream.of(actions))
            .anyMatch(amount -> amount.abs().doubleValue() > 1)) {
      throw new InputException(
          "the limit is a percentage, but "
              + Names.quote(text.sum())
              + " has plain numbers above 1. Give the limit in their unit, with no percent sign");
    }
    if (text.isPercentage() || limit.doubleValue() <= 1 || !hasPercentSigns(text.sum())) {
      return limit;
    }
    if (vocabulary.storesPercentPoints(ConstraintText.unquoted(text.sum()))) {
      notes.accept(
          "In "
              + Names.quote(text.text())
              + " the limit is read as a percentage, like the numbers that it limits.");
      return limit.divide(100);
    }
    if (limit.doubleValue() > 2 * Math.max(1, total(rows, actions))) {
      throw new InputException(
          Names.quote(text.sum())
              + " holds percentages, so the limit would be "
              + Exact.text(limit.multiply(100))
              + "%, far above their total. Write it with a percent sign");
    }
    return limit;
  }

  /** No plan's sum is above this. */
  private double total(BigFraction[] rows, BigFraction[] actions) {
    return IntStream.range(0, rows.length)
            .mapToDouble(
                row -> Math.abs(rows[row].doubleValue()) * choices.count(choices.groupOf(row)))
            .sum()
        + Stream.of(actions).mapToDouble(amount -> Math.abs(amount.doubleValue())).sum();
  }

  /** Whether a column of the user's own has a percent sign in some cell. */
  private boolean hasPercentSigns(String column) {
    Predicate<RuleColumns.Field> isOwn = field -> !field.table().isEmpty();
    return Stream.concat(
            texts(vocabulary.ofRows(column).filter(isOwn), choices.rows()),
            texts(vocabulary.ofActions(column).filter(isOwn), actions()))
        .anyMatch(text -> text.endsWith("%"));
  }

  /**
   * Every sum is a multiple of one step, so a strict inequality ends at the last multiple that it
   * allows.
   */
  private static List<SideConstraint.Statement> inequalities(
      ConstraintText text, BigFraction limit, BigFraction[] amounts) {
    SideConstraint.Statement atMost = new SideConstraint.Statement(text.text(), true, limit);
    return switch (text.relation()) {
      case AT_MOST -> List.of(atMost);
      case AT_LEAST -> List.of(new SideConstraint.Statement(text.text(), false, limit));
      case EQUAL ->
          List.of(
              atMost, new SideConstraint.Statement(text.text(), false, limit, Optional.empty()));
      case BELOW, ABOVE -> {
        boolean isCeiling = text.relation() == ConstraintText.Relation.BELOW;
        BigFraction step = SideConstraint.step(amounts).multiply(isCeiling ? 1 : -1);
        BigFraction last = step.multiply(Exact.ceil(limit.divide(step))).subtract(step);
        yield List.of(
            new SideConstraint.Statement(text.text(), isCeiling, last, Optional.of(limit)));
      }
    };
  }

  /** The column's numbers, with 0 for a blank. */
  private static BigFraction[] amounts(Optional<RuleColumns.Field> field, int size) {
    IntFunction<Optional<BigFraction>> numbers =
        field.map(each -> each.numbers().get()).orElse(i -> Optional.empty());
    return IntStream.range(0, size)
        .mapToObj(i -> numbers.apply(i).orElse(BigFraction.ZERO))
        .toArray(BigFraction[]::new);
  }

  /** Sets the amounts that do not pass to 0. */
  private void filter(
      ConstraintText text,
      List<ResolvedCondition> filter,
      BigFraction[] rows,
      BigFraction[] actions) {
    List<ResolvedCondition> notInActions = lacking(filter, vocabulary::ofActions);
    List<ResolvedCondition> notInRows = lacking(filter, vocabulary::ofRows);
    if (!notInActions.isEmpty() && hasAny(actions)) {
      String lacking = " have no column " + Names.quote(notInActions.get(0).column());
      if (!hasAny(rows)) {
        throw new InputException(
            "only the actions have any %s, and they%s. An action is paid for once, so give each its own value there"
                .formatted(Names.quote(text.sum()), lacking));
      }
      notes.accept(
          "In %s no action counts, since the actions%s."
              .formatted(Names.quote(text.text()), lacking));
    } else if (!notInRows.isEmpty()
        && vocabulary.ofActions(text.sum()).isPresent()
        && hasAny(rows)) {
      notes.accept(
          "In %s only actions count, since the projects have no column %s."
              .formatted(Names.quote(text.text()), Names.quote(notInRows.get(0).column())));
    }
    IntPredicate rowPasses = rowsThatPass(text, filter);
    IntPredicate actionPasses = passing(filter, vocabulary::ofActions);
    Arrays.setAll(rows, row -> rowPasses.test(row) ? rows[row] : BigFraction.ZERO);
    Arrays.setAll(
        actions, action -> actionPasses.test(action) ? actions[action] : BigFraction.ZERO);
  }

  private static boolean hasAny(BigFraction[] amounts) {
    return Stream.of(amounts).anyMatch(amount -> amount.signum() != 0);
  }
}
