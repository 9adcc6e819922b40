package org.gnap.problem;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.text.Dates;
import org.gnap.text.NameIndex;
import org.gnap.text.Names;
import org.gnap.text.NearestNames;

/** The distinct values of a column, against which a filter's value is checked. */
final class FilterValues {
  /** A name must have this many letters for one wrong letter to be a likely slip. */
  private static final int SHORTEST_MISSPELT = 4;

  private final List<String> values;
  private final Set<String> keys;

  FilterValues(Stream<String> texts) {
    values = texts.distinct().toList();
    keys = values.stream().map(Names::key).collect(Collectors.toSet());
  }

  /**
   * The {@link Names#key key} of the value that the condition means.
   *
   * @throws InputException if the column has no such value
   */
  String keyOf(ConstraintText.Condition condition) {
    String value = ConstraintText.unquoted(condition.value());
    return Stream.of(condition.value(), value, asDate(value))
        .map(Names::key)
        .filter(keys::contains)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "nothing has "
                        + Names.quote(value)
                        + new NameIndex(values.size(), values::get).suggestion(value)
                        + " under "
                        + Names.quote(condition.column())
                        + ". The column has "
                        + Names.list(values)
                        + (value.contains("=") ? ". Put a comma between two conditions" : "")));
  }

  /** A workbook's date may be given as the number of days that Excel stores. */
  private static String asDate(String value) {
    return value.matches("\\d{5}") ? Dates.ofSerial(Double.parseDouble(value)) : value;
  }

  /** The other values that may be meant as the one with this key. */
  List<String> near(String key) {
    return values.stream().filter(value -> isNear(Names.key(value), key)).toList();
  }

  /**
   * Whether {@code key} differs from {@code wanted} in punctuation or in one letter, or holds it in
   * a list or before a remark.
   */
  private static boolean isNear(String key, String wanted) {
    if (key.equals(wanted) || wanted.isEmpty()) {
      return false;
    }
    if (key.contains(wanted)
        && Stream.of(key.split("[,;/+&|(?]| and ")).anyMatch(part -> part.strip().equals(wanted))) {
      return true;
    }
    if (!only(key, Character::isDigit).equals(only(wanted, Character::isDigit))) {
      return false;
    }
    String letters = only(key, Character::isLetter);
    String wantedLetters = only(wanted, Character::isLetter);
    // "Zone A" and "Zone B" are meant to differ.
    boolean endsInCode = wanted.matches("(?s).*\\P{L}\\p{L}{1,3}");
    return (!letters.isEmpty() && letters.equals(wantedLetters))
        || (wantedLetters.length() >= SHORTEST_MISSPELT
            && !endsInCode
            && (NearestNames.edits(letters, wantedLetters, 2) < 2
                || sorted(letters).equals(sorted(wantedLetters))));
  }

  private static List<Integer> sorted(String letters) {
    return letters.chars().sorted().boxed().toList();
  }

  private static String only(String text, IntPredicate kept) {
    StringBuilder left = new StringBuilder();
    text.codePoints().filter(kept).forEach(left::appendCodePoint);
    return left.toString();
  }
}
