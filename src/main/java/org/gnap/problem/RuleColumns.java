package org.gnap.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.Actions;
import org.gnap.choice.Attribute;
import org.gnap.choice.Attributes;
import org.gnap.choice.Choices;
import org.gnap.number.Exact;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;

/**
 * The columns that rules may name: an instance's own, and the user's. Headers match as names do.
 */
final class RuleColumns {
  /**
   * A column of the rows or of the actions.
   *
   * @param numbers gives each one's number, unless it is blank. It throws if the column holds text
   * @param place where each one's entry was written, or nothing if no table has one
   */
  record Field(
      String header,
      String table,
      IntFunction<String> text,
      Supplier<IntFunction<Optional<BigFraction>>> numbers,
      IntFunction<String> place) {
    /** Whether it is the instance's own count of rows that are not free. */
    boolean isFunded() {
      return table.isEmpty() && header.equals("funded");
    }
  }

  private static final int MAX_LISTED = 30;

  private final List<Field> ofRows = new ArrayList<>();
  private final List<Field> ofActions = new ArrayList<>();
  private final List<Attribute> own = new ArrayList<>();

  /**
   * @param categories each group's, or none
   */
  RuleColumns(Choices choices, Terms terms, List<String> categories) {
    ofRows.add(amounts("cost", choices.costs()::exact));
    ofRows.add(
        amounts("funded", row -> choices.fullCost(row) > 0 ? BigFraction.ONE : BigFraction.ZERO));
    ofRows.add(amounts(terms.benefit(), choices.benefits()::exact));
    ofRows.add(names(terms.group(), row -> choices.groupName(choices.groupOf(row))));
    ofRows.add(names(terms.row(), choices::rowName));
    if (!categories.isEmpty()) {
      ofRows.add(names("category", row -> categories.get(choices.groupOf(row))));
    }
    choices.details().tables().forEach(table -> add(table, ofRows));
    Actions actions = choices.details().actions();
    if (actions.count() > 0) {
      ofActions.add(
          amounts("cost", action -> choices.costs().unit().multiply(actions.cost(action))));
      ofActions.add(names("action", actions::name));
      add(actions.attributes(), ofActions);
    }
  }

  private static Field amounts(String header, IntFunction<BigFraction> amount) {
    return new Field(
        header,
        "",
        i -> Exact.text(amount.apply(i)),
        () -> i -> Optional.of(amount.apply(i)),
        i -> "");
  }

  private static Field names(String header, IntFunction<String> name) {
    return new Field(
        header,
        "",
        name,
        () -> {
          throw new InputException(Names.quote(header) + " holds names, not numbers");
        },
        i -> "");
  }

  private void add(Attributes table, List<Field> fields) {
    own.addAll(table.columns());
    for (Attribute column : table.columns()) {
      fields.add(
          new Field(
              column.header(),
              column.table(),
              i -> table.text(column, i),
              () -> {
                List<Optional<BigFraction>> numbers = column.numbers();
                return i -> table.entry(i) < 0 ? Optional.empty() : numbers.get(table.entry(i));
              },
              i -> table.entry(i) < 0 ? "" : column.place(table.entry(i))));
    }
  }

  /** As {@link Attribute#storesPercentPoints}, of any column under this header. */
  boolean storesPercentPoints(String header) {
    return own.stream()
        .anyMatch(
            column ->
                Names.key(column.header()).equals(Names.key(header))
                    && column.storesPercentPoints());
  }

  /** A column of the projects, items or taxa. */
  Optional<Field> ofRows(String header) {
    return find(ofRows, header);
  }

  Optional<Field> ofActions(String header) {
    return find(ofActions, header);
  }

  /** The instance's own word wins over a header that is spelt alike. */
  private static Optional<Field> find(List<Field> fields, String header) {
    List<Field> alike =
        fields.stream()
            .filter(field -> Names.key(field.header()).equals(Names.key(header)))
            .toList();
    List<Field> spelt = alike.stream().filter(field -> field.header().equals(header)).toList();
    List<Field> found = spelt.isEmpty() ? alike : spelt;
    if (found.size() > 1 && !found.get(0).table().isEmpty()) {
      throw new InputException(
          "there is more than one column %s, in %s. Rename all but one"
              .formatted(
                  Names.quote(header),
                  found.stream()
                      .map(Field::table)
                      .distinct()
                      .collect(Collectors.joining(" and "))));
    }
    String bare = ConstraintText.unquoted(header);
    return found.isEmpty() && !bare.equals(header)
        ? find(fields, bare)
        : found.stream().findFirst();
  }

  /** The message for a header that names no column. */
  String unknown(String header) {
    List<String> headers =
        Stream.concat(ofRows.stream(), ofActions.stream()).map(Field::header).distinct().toList();
    return "there is no column "
        + Names.quote(header)
        + new NameIndex(headers.size(), headers::get).suggestion(header)
        + ". There are "
        + headers.stream().limit(MAX_LISTED).map(Names::quote).collect(Collectors.joining(", "))
        + (headers.size() > MAX_LISTED ? " and more" : "");
  }
}
