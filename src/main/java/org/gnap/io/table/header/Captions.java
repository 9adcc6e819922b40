package org.gnap.io.table.header;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gnap.io.table.cell.Rows;
import org.gnap.text.Names;

/** Notes the text around a table, which is not read but may say what its numbers mean. */
public final class Captions {
  /** A holder class, so that the patterns are compiled only if a table has such text. */
  private static final class Units {
    static final Pattern SCALE =
        Pattern.compile(
            "(?i)(?:\\p{Sc} ?['’]?|(?<![\\d.,] ?)['’]?)000['’]?s?\\b|\\b(?<!\\d )(?:thousand|million|billion)s?\\b|\\p{Sc} ?[km]\\b|\\b[km](?:\\p{Sc}|EUR|USD)|x ?1,?000\\b|\\bcosts?[ _.(]{1,2}[km]\\b");
    static final Pattern YEARLY =
        Pattern.compile(
            "(?i)\\b(?:annual(?:ly|i[sz]ed)?|yearly|(?:per|a|each) (?:year|annum|yr)|p\\.?a)\\b|/ ?y(?:ea)?r\\b");
  }

  private Captions() {}

  /** Notes the lines above the header, and any unit of costs in them or in the sheet's name. */
  public static void noteTitles(Rows rows, List<String> lines, boolean hasCosts) {
    List<String> titles =
        lines.stream().filter(line -> !line.isEmpty() && !line.startsWith("sep=")).toList();
    if (!titles.isEmpty()) {
      rows.note("has text above its header, which is not read: " + Names.list(titles) + ".");
    }
    if (hasCosts) {
      Stream.concat(titles.stream(), Stream.of(rows.sheet()))
          .forEach(text -> noteUnitOfCosts(rows, text));
    }
  }

  /** Adds a note if the text says that costs are in thousands or millions, or for one year. */
  public static void noteUnitOfCosts(Rows rows, String text) {
    if (text.isEmpty()) {
      return;
    }
    Matcher scale = Units.SCALE.matcher(text);
    if (scale.find()) {
      rows.note(
          "says "
              + Names.quote(scale.group())
              + ", but its costs are taken as they stand, not multiplied. Give the budget and any limits in the same unit.");
    }
    Optional<String> yearly = yearlyPhrase(text);
    if (yearly.isPresent()) {
      rows.note(
          "says "
              + Names.quote(yearly.get())
              + ", so its costs may be yearly. Each is counted once, so give the budget for one year too.");
    }
  }

  /** The words in the text that say "for each year", if it has any. */
  static Optional<String> yearlyPhrase(String text) {
    return Units.YEARLY
        .matcher(text.replace('_', ' '))
        .results()
        .map(MatchResult::group)
        .findFirst();
  }
}
