package org.gnap.problem;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.choice.SideConstraint;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;
import org.gnap.text.WrittenNumber;

/**
 * A constraint taken apart, before any instance gives its words a meaning.
 *
 * @param place what starts a message about it
 */
record ConstraintText(
    SideConstraint.Statement statement, String sum, Optional<Filter> filter, String place) {
  /** Only what has this value in this column counts. */
  record Filter(String column, String value) {}

  private static final Pattern FILTERED = Pattern.compile("(?s)(.*?)\\[([^\\[=]*)=(.*)]");

  static ConstraintText parse(String written, String where) {
    String text = written.strip();
    String place = where + "the constraint " + Names.quote(text);
    String plain = text.replace("≤", "<=").replace("≥", ">=");
    int sign = Math.max(plain.lastIndexOf("<="), plain.lastIndexOf(">="));
    if (sign <= 0 || text.length() > InputLimits.TOKEN) {
      throw new InputException(
          place
              + " is not SUM<=N or SUM>=N, as in year1<=500000 or funded[class=Aves]>=10"
              + (plain.matches("(?s).*[<>].*") ? "" : ". In a shell, put it in quotes"));
    }
    String left = plain.substring(0, sign).strip();
    Matcher filtered = FILTERED.matcher(left);
    boolean hasFilter = filtered.matches();
    String sum = hasFilter ? filtered.group(1).strip() : left;
    if (hasFilter ? sum.isEmpty() || filtered.group(2).isBlank() : left.contains("=")) {
      throw new InputException(
          place
              + " must have one sum, perhaps with a filter as in cost[region=North], and one limit");
    }
    return new ConstraintText(
        new SideConstraint.Statement(
            text, plain.charAt(sign) == '<', limit(plain.substring(sign + 2).strip(), place)),
        sum,
        hasFilter
            ? Optional.of(new Filter(filtered.group(2).strip(), filtered.group(3).strip()))
            : Optional.empty(),
        place);
  }

  private static BigFraction limit(String text, String place) {
    return WrittenNumber.amount(text)
        .filter(number -> Math.abs(number.doubleValue()) <= 1e200)
        .orElseThrow(
            () ->
                new InputException(
                    place
                        + " has the limit "
                        + Names.quote(text)
                        + ", which is not a plain number such as 1200 or 1.2"));
  }

  InputException fault(String cause) {
    return new InputException(place + ": " + cause);
  }
}
