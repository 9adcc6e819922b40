package org.gnap.bench;

import org.gnap.text.Figures;

/**
 * A Markdown table of runs beside their baselines, with the ratio reached and the ratio aimed at.
 */
final class RatioTable {
  private final StringBuilder text =
      new StringBuilder(
          "| Work | gnap | Baseline | Its time | Ratio | Aim | Met |\n|---|---|---|---|---|---|---|\n");

  void faster(String work, Measure ours, String baseline, Measure theirs, int aim) {
    double ratio = theirs.agreeingWith(ours).seconds() / ours.seconds();
    String met =
        ours.finished() && ratio >= aim
            ? "yes"
            : theirs.finished() || !ours.finished() ? "**no**" : "not shown";
    add(
        work,
        ours.text(),
        baseline,
        theirs.text(),
        (theirs.finished() ? "" : "over ") + times(ratio) + " faster",
        aim + "x",
        met);
  }

  void atMost(String work, Measure ours, String baseline, Measure theirs, int aim) {
    double ratio = ours.seconds() / theirs.seconds();
    add(
        work,
        ours.text(),
        baseline,
        theirs.text(),
        times(ratio),
        "at most " + aim + "x",
        ours.finished() && ratio <= aim ? "yes" : "**no**");
  }

  void growth(String work, Measure large, Measure small) {
    double time = large.seconds() / small.seconds();
    double memory = (double) large.megabytes() / small.megabytes();
    add(
        work,
        large.text(),
        "a tenth",
        small.text(),
        times(time) + " time, " + times(memory) + " memory",
        "15x, 12x",
        large.finished() && time <= 15 && memory <= 12 ? "yes" : "**no**");
  }

  private static String times(double ratio) {
    return Figures.rounded(ratio, 2) + "x";
  }

  private void add(String... cells) {
    String row = "| " + String.join(" | ", cells) + " |\n";
    System.out.print(row);
    text.append(row);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
