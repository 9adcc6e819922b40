package org.gnap.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;
import org.gnap.text.WrittenNumber;

/**
 * A parsed constraint, whose columns are not yet looked up in any instance.
 *
 * @param text as it was given, without a comment
 * @param filter only what meets all these conditions counts
 * @param limit a percentage is a share here
 * @param isPercentage whether the limit had a percent sign
 * @param place the words that start a message about it
 */
record ConstraintText(
    String text,
    String sum,
    List<Condition> filter,
    Relation relation,
    BigFraction limit,
    boolean isPercentage,
    String place) {
  /** This column has this value. Both are as written, perhaps in quotes. */
  record Condition(String column, String value) {}

  /** How the sum compares with the limit. */
  enum Relation {
    AT_MOST,
    BELOW,
    EQUAL,
    ABOVE,
    AT_LEAST
  }

  /** The last sign, with the sum before it and the limit after it. */
  private static final Pattern SIDES =
      Pattern.compile("(?s)(.*[^<>=!])(<=|>=|=<|=>|==|[<>=])([^<>=\\]]*)");

  private static final Pattern FILTERED = Pattern.compile("(?s)(.*?)\\[([^\\[=]*=.*)]");

  /** A value may hold a comma, so one ends a condition only if another condition follows. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?s)\\s*([^=]*[^=\\s])\\s*=(?:=(?=\\s*[\\w\"']))?\\s*(\"[^\"]*\"|'[^']*'|.*?)\\s*(?:$|(?:,|]\\s*\\[)(?=[^=,]+=))");

  private static final List<String> QUOTES = List.of("\"\"", "''", "``", "“”", "‘’");

  static ConstraintText parse(String written, String where) {
    String whole = written.strip();
    if (whole.length() <= InputLimits.TOKEN) {
      // A header or a value may hold # too, so a comment starts only after a whole constraint.
      for (int end = whole.indexOf('#'); end >= 0; end = whole.indexOf('#', end + 1)) {
        String start = whole.substring(0, end).strip();
        if (sides(start)
            .filter(sides -> limit(sides.group(3).strip()).isPresent() && isClosed(sides.group(1)))
            .isPresent()) {
          return parseBare(start, where);
        }
      }
    }
    return parseBare(whole, where);
  }

  private static boolean isClosed(String sum) {
    return sum.lastIndexOf('[') <= sum.lastIndexOf(']');
  }

  private static Optional<Matcher> sides(String text) {
    return Optional.of(SIDES.matcher(unquoted(text).replace("≤", "<=").replace("≥", ">=")))
        .filter(sides -> text.length() <= InputLimits.TOKEN && sides.matches());
  }

  private static ConstraintText parseBare(String text, String where) {
    String place = where + "the constraint " + Names.quote(text);
    Matcher sides =
        sides(text)
            .orElseThrow(
                () ->
                    new InputException(
                        place
                            + " is not SUM<=N, SUM>=N, SUM=N, SUM<N or SUM>N, as in year1<=500000 or funded[class=Aves]>=10"
                            + (text.matches("(?s).*[<>].*")
                                ? ""
                                : ". In a shell, put it in quotes")));
    String left = sides.group(1).strip();
    Matcher filtered = FILTERED.matcher(left);
    boolean hasFilter = filtered.matches();
    String sum = hasFilter ? filtered.group(1).strip() : left;
    List<Condition> filter = hasFilter ? conditions(filtered.group(2)) : List.of();
    if (sum.isEmpty()
        || (hasFilter ? filter.isEmpty() : sum.contains("=") && unquoted(sum).equals(sum))) {
      throw new InputException(
          place
              + " must have one sum, perhaps with a filter as in cost[region=North], and one limit");
    }
    String limit = sides.group(3).strip();
    return new ConstraintText(
        text,
        sum,
        filter,
        relation(sides.group(2)),
        limit(limit)
            .orElseThrow(
                () ->
                    new InputException(
                        place
                            + " has the limit "
                            + Names.quote(limit)
                            + ", which is not a plain number such as 1200, 1.2, 400k or $1,200")),
        WrittenNumber.percentage(limit).isPresent(),
        place);
  }

  /** The conditions in a filter's brackets, or none if it has anything else. */
  private static List<Condition> conditions(String filter) {
    List<Condition> conditions = new ArrayList<>();
    Matcher next = CONDITION.matcher(filter);
    for (int at = 0; at < filter.length(); at = next.end()) {
      if (!next.region(at, filter.length()).lookingAt()) {
        return List.of();
      }
      conditions.add(new Condition(next.group(1), next.group(2)));
    }
    return conditions;
  }

  private static Relation relation(String sign) {
    return switch (sign) {
      case "<=", "=<" -> Relation.AT_MOST;
      case ">=", "=>" -> Relation.AT_LEAST;
      case "<" -> Relation.BELOW;
      case ">" -> Relation.ABOVE;
      default -> Relation.EQUAL;
    };
  }

  private static Optional<BigFraction> limit(String text) {
    return WrittenNumber.amount(text)
        .or(() -> WrittenNumber.percentage(text))
        .filter(number -> Math.abs(number.doubleValue()) <= 1e200);
  }

  /** The text without the pair of quotation marks around it, if it has one. */
  static String unquoted(String text) {
    return text.length() > 1
            && QUOTES.contains("" + text.charAt(0) + text.charAt(text.length() - 1))
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** The headers that it names. */
  Stream<String> columns() {
    return Stream.concat(Stream.of(sum), filter.stream().map(Condition::column))
        .map(ConstraintText::unquoted);
  }

  InputException fault(String cause) {
    return new InputException(place + ": " + cause);
  }
}
