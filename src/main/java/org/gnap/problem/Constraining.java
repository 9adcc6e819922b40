package org.gnap.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Choices;
import org.gnap.choice.RowNames;
import org.gnap.choice.SideConstraint;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * Gives a constraint's words their meaning in an instance.
 *
 * <p>The sum runs over the chosen rows if they have its column, and over the paid actions if they
 * have it. A filter lets through the rows and the actions that have its value. If only the actions
 * have the filter's column and only the rows have the sum's, a row passes if it needs an action
 * that does.
 */
final class Constraining {
  private final Choices choices;
  private final Vocabulary vocabulary;
  private final Consumer<String> notes;

  private Constraining(Choices choices, Vocabulary vocabulary, Consumer<String> notes) {
    this.choices = choices;
    this.vocabulary = vocabulary;
    this.notes = notes;
  }

  /**
   * The choices with the rules' constraints added. Filters are held against the rows from before
   * any lock.
   */
  static Choices add(
      Rules rules, Instance instance, List<String> categories, Consumer<String> notes) {
    Choices choices = instance.choices();
    if (rules.parsedConstraints().isEmpty()) {
      return choices;
    }
    Choices all = instance.unlocked().choices();
    Constraining unlocked =
        new Constraining(all, new Vocabulary(all, instance.terms(), categories), notes);
    Constraining locked =
        new Constraining(choices, new Vocabulary(choices, instance.terms(), categories), notes);
    List<SideConstraint> constraints = new ArrayList<>(choices.details().constraints());
    for (ConstraintText text : rules.parsedConstraints()) {
      try {
        text.filter().ifPresent(unlocked::check);
        constraints.add(locked.resolve(text));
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

  private void check(ConstraintText.Filter filter) {
    Optional<Vocabulary.Field> ofRows = vocabulary.ofRows(filter.column());
    Optional<Vocabulary.Field> ofActions = vocabulary.ofActions(filter.column());
    if (ofRows.isEmpty() && ofActions.isEmpty()) {
      throw new InputException(vocabulary.unknown(filter.column()));
    }
    List<String> values =
        Stream.concat(texts(ofRows, choices.rows()), texts(ofActions, actions()))
            .distinct()
            .toList();
    if (values.stream().noneMatch(matcher(filter))) {
      throw new InputException(
          "nothing has "
              + Names.quote(filter.value())
              + new NameIndex(values.size(), values::get).suggestion(filter.value())
              + " under "
              + Names.quote(filter.column())
              + ". The column has "
              + Names.list(values));
    }
  }

  private static Stream<String> texts(Optional<Vocabulary.Field> field, int size) {
    return field.stream().flatMap(each -> IntStream.range(0, size).mapToObj(each.text()));
  }

  private static Predicate<String> matcher(ConstraintText.Filter filter) {
    String key = Names.key(filter.value());
    Map<String, Boolean> known = new HashMap<>();
    return text -> known.computeIfAbsent(text, each -> Names.key(each).equals(key));
  }

  private static IntPredicate passing(
      Optional<Vocabulary.Field> field, ConstraintText.Filter filter) {
    Predicate<String> matches = matcher(filter);
    return i -> field.isPresent() && matches.test(field.get().text().apply(i));
  }

  private SideConstraint resolve(ConstraintText text) {
    Optional<Vocabulary.Field> ofRows = vocabulary.ofRows(text.sum());
    Optional<Vocabulary.Field> ofActions = vocabulary.ofActions(text.sum());
    if (ofRows.isEmpty() && ofActions.isEmpty()) {
      throw new InputException(vocabulary.unknown(text.sum()));
    }
    BigFraction[] rows = amounts(ofRows, choices.rows());
    BigFraction[] actions = amounts(ofActions, actions());
    text.filter().ifPresent(filter -> filter(text, filter, rows, actions));
    return SideConstraint.of(
        text.statement(),
        Stream.concat(Stream.of(rows), Stream.of(actions)).toArray(BigFraction[]::new),
        rows.length,
        row -> choices.count(choices.groupOf(row)));
  }

  /** A blank is 0. */
  private static BigFraction[] amounts(Optional<Vocabulary.Field> field, int size) {
    IntFunction<Optional<BigFraction>> numbers =
        field.map(each -> each.numbers().get()).orElse(i -> Optional.empty());
    return IntStream.range(0, size)
        .mapToObj(i -> numbers.apply(i).orElse(BigFraction.ZERO))
        .toArray(BigFraction[]::new);
  }

  /** Sets the amounts that do not pass to 0. */
  private void filter(
      ConstraintText text,
      ConstraintText.Filter filter,
      BigFraction[] rows,
      BigFraction[] actions) {
    Optional<Vocabulary.Field> ofRows = vocabulary.ofRows(filter.column());
    Optional<Vocabulary.Field> ofActions = vocabulary.ofActions(filter.column());
    IntPredicate actionPasses = passing(ofActions, filter);
    IntPredicate rowPasses =
        ofRows.isEmpty() && vocabulary.ofActions(text.sum()).isEmpty()
            ? row -> Arrays.stream(choices.details().needs(row)).anyMatch(actionPasses)
            : passing(ofRows, filter);
    String lacking = " have no column " + Names.quote(filter.column());
    if (ofActions.isEmpty() && hasAny(actions)) {
      if (!hasAny(rows)) {
        throw new InputException(
            "only the actions have any "
                + Names.quote(text.sum())
                + ", and they"
                + lacking
                + ". An action is paid for once, so give each its own value there");
      }
      notes.accept(
          "In "
              + Names.quote(text.statement().text())
              + " no action counts, since the actions"
              + lacking
              + ".");
    } else if (ofRows.isEmpty() && vocabulary.ofActions(text.sum()).isPresent() && hasAny(rows)) {
      notes.accept(
          "In "
              + Names.quote(text.statement().text())
              + " only actions count, since the projects"
              + lacking
              + ".");
    }
    Arrays.setAll(rows, row -> rowPasses.test(row) ? rows[row] : BigFraction.ZERO);
    Arrays.setAll(
        actions, action -> actionPasses.test(action) ? actions[action] : BigFraction.ZERO);
  }

  private static boolean hasAny(BigFraction[] amounts) {
    return Stream.of(amounts).anyMatch(amount -> amount.signum() != 0);
  }
}
