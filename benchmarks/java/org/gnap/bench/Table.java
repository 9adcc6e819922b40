package org.gnap.bench;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gnap.text.Figures;

/** A Markdown table, whose rows are also printed as they come. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headers) {
    add((Object[]) headers);
    text.append("|---".repeat(headers.length)).append("|\n");
  }

  /** For runs beside their baselines. */
  static Table ofRatios() {
    return new Table("Work", "gnap", "Baseline", "Its time", "Ratio");
  }

  void faster(String work, Measure ours, String baseline, Measure theirs) {
    add(
        work,
        ours.text(),
        baseline,
        theirs.text(),
        (theirs.finished() ? "" : "over ")
            + times(theirs.agreeingWith(ours).seconds() / ours.seconds())
            + " faster");
  }

  void against(String work, Measure ours, String baseline, Measure theirs) {
    add(work, ours.text(), baseline, theirs.text(), times(ours.seconds() / theirs.seconds()));
  }

  static String times(double ratio) {
    return Figures.rounded(ratio, 2) + "x";
  }

  void add(Object... cells) {
    String row =
        Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n"));
    System.out.print(row);
    text.append(row);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
