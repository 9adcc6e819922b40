package org.gnap.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gnap.analysis.Explanation;
import org.gnap.problem.Gnap;
import org.gnap.text.Figures;

/** What is at stake, without the plan and with it: the value that is lost, and the taxa at risk. */
final class LossFigures {
  private static final String WITHOUT = "#9aa6b2";
  private static final String AVOIDABLE = "#d9592b";
  private static final String UNAVOIDABLE = "#e9b9a4";
  private static final double HEIGHT = 196;

  /** The survivals below which taxa are counted. */
  private static final int[] PERCENTS = {25, 50, 75, 90};

  private LossFigures() {}

  /** The plan may change little of the whole value, and still much of what would be lost. */
  static Figure loss(Outcome outcome) {
    Gnap gnap = outcome.gnap;
    Explanation.Totals totals = outcome.why.totals();
    double whole = totals.whole();
    double without = Math.max(0, whole - totals.baseline().doubleValue());
    double with = Math.max(0, whole - totals.value().doubleValue());
    double least = Math.max(0, Math.min(with, whole - totals.richest().doubleValue()));
    boolean isAtStake = Math.max(without, with) > 1e-12 * whole;
    String noun =
        switch (gnap.measure()) {
          case DIVERSITY -> "expected loss of diversity";
          case SURVIVORS ->
              gnap.isWeighted() ? "expected extinctions, by weight" : "expected extinctions";
          case SECURED ->
              gnap.isWeighted()
                  ? "shortfall of secured taxa, by weight"
                  : "shortfall of secured taxa";
        };
    Svg svg =
        new Svg(
            !isAtStake
                ? "Nothing is at risk"
                : with - without > 1e-12 * whole
                    ? "The plan adds to the " + noun
                    : "The plan averts "
                        + Figures.rounded(
                            Math.max(0, Math.round(1e6 * (without - with) / without) / 1e4), 3)
                        + "% of the "
                        + noun);
    double scale = isAtStake ? Svg.WIDTH / Math.max(without, with) : 0;
    bar(svg, 44, "Without the plan", without, least, scale);
    bar(svg, 108, "With the plan", with, least, scale);
    if (without > with) {
      svg.box(scale * with, 116, scale * (without - with), 30, Svg.ACCENT);
      svg.text(
          Svg.WIDTH,
          108,
          Figures.rounded(without - with, 4) + " averted",
          "font-weight='600' text-anchor='end' fill='" + Svg.ACCENT + "'");
    }
    svg.key(0, 178, UNAVOIDABLE, "Lost whatever is spent");
    svg.key(160, 178, AVOIDABLE, "Lost, but within reach of the projects");
    svg.key(390, 178, Svg.ACCENT, "Averted");
    return svg.finish(HEIGHT, "loss-averted", "");
  }

  private static void bar(Svg svg, double y, String name, double loss, double least, double scale) {
    svg.text(0, y, name + ": " + Figures.rounded(scale == 0 ? 0 : loss, 4), "font-weight='600'");
    svg.box(0, y + 8, scale * loss, 30, AVOIDABLE);
    svg.box(0, y + 8, scale * Math.min(least, loss), 30, UNAVOIDABLE);
  }

  static Figure risk(Outcome outcome) {
    long[] before = counts(outcome, outcome::before);
    long[] after = counts(outcome, outcome::after);
    Svg svg = new Svg("Taxa at risk");
    double left = 132;
    long most = LongStream.concat(Arrays.stream(before), Arrays.stream(after)).max().orElseThrow();
    double scale = (Svg.WIDTH - left - 60) / Math.max(1, most);
    for (int level = 0; level < PERCENTS.length; level++) {
      double y = 32 + 33 * level;
      svg.text(left - 8, y + 17, "Survival below " + PERCENTS[level] + "%", "text-anchor='end'");
      svg.box(left, y, scale * before[level], 12, WITHOUT);
      svg.label(left + scale * before[level] + 6, y + 10, Figures.grouped(before[level]), "start");
      svg.box(left, y + 13, scale * after[level], 12, Svg.ACCENT);
      svg.text(
          left + scale * after[level] + 6,
          y + 23,
          Figures.grouped(after[level]),
          "font-size='11' font-weight='600'");
    }
    svg.key(left, 178, WITHOUT, "Without the plan");
    svg.key(left + 125, 178, Svg.ACCENT, "With the plan");
    return svg.finish(HEIGHT, "taxa-at-risk", "");
  }

  private static long[] counts(Outcome outcome, IntToDoubleFunction survival) {
    return Arrays.stream(PERCENTS)
        .mapToLong(
            percent ->
                IntStream.range(0, outcome.tree.taxa())
                    .filter(taxon -> 100 * survival.applyAsDouble(taxon) + 1e-7 < percent)
                    .count())
        .toArray();
  }
}
